package dev.picket.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each rule on the manual's five-edge game, against figures worked out by hand; and each false step that a rule must refuse. */
class RulesTest {
    private static final String FIVE_EDGES = """
            {'format':'picket-scenario/1','network':{'edges':[{'id':'a','from':'S','to':'u'},{'id':'b','from':'S','to':'v'},
            {'id':'c','from':'u','to':'v'},{'id':'d','from':'u','to':'T'},{'id':'e','from':'v','to':'T'}]},
            'sensors':[{'id':'eye','detection':0.8,'cost':1}],'sources':['S'],'limits':{'budget':1},
            'targets':[{'node':'T','defender':{'detected':1,'undetected':-9},'attacker':{'detected':-1,'undetected':9}}]}""";

    private static final String ROUTES = "['route','T',1,'at:S','a','d'] ['route','T',1,'at:S','b','e'] ";
    private static final String ROTA = ROUTES + "['weigh',[[5,[0,1],'tangent',0]]] ['prices',[4,0,0]]";
    private static final String LADDER = "['ladder',1.61,2,[],[]] ['road','at:S','a','d'] ['road','at:S','b','e'] ";
    private static final String CHANNELS = LADDER + "['channels',2,[0,1],[1,1],[1]] ";
    private static final String SECOND =
            "{'node':'u','defender':{'detected':1,'undetected':-9},'attacker':{'detected':-1,'undetected':9}";
    private static final String ON_A_OR_B =
            "'defence':[{'probability':0.5,'sensors':{'a':'eye'}},{'probability':0.5,'sensors':{'b':'eye'}}]";

    /** The edits are pairs of a text in the scenario and what replaces it. */
    private static Verdict check(String game, String proof, String plan, String... edits) {
        String scenario = FIVE_EDGES;
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(scenario).contains(edits[i]);
            scenario = scenario.replace(edits[i], edits[i + 1]);
        }
        String heading = "'game':'" + game.split(" ", -1)[0] + "','tieBreaking':'"
                + (game.contains(" ") ? "pessimistic" : "strong") + "'";
        return Checker.check(
                json(scenario),
                json("{'format':'picket-proof/1'," + heading + "}\n" + proof),
                plan == null ? null : json(plan.startsWith("{") ? plan : "{" + heading + "," + plan + "}"));
    }

    private static InputStream json(String text) {
        return Saved.bytes(text.replace('\'', '"'));
    }

    private static void assertBound(double expected, String game, String proof, String... edits) {
        Verdict verdict = check(game, proof, null, edits);
        assertThat(verdict.fault()).isNull();
        assertThat(verdict.figures().get("upperBound")).isBetween(expected - 1e-12, expected + 1e-5);
    }

    private static void assertRefused(String finding, String game, String proof, String... edits) {
        assertThat(check(game, proof, null, edits).fault()).contains(finding);
    }

    private static String[] with(String fields) {
        return new String[] {"'limits'", fields + ",'limits'"};
    }

    @Test
    void theManualsProofsGiveItsFigures() {
        assertBound(-5, "mixed", ROTA);
        assertBound(
                -9,
                "pure",
                ROUTES
                        + "['sums',[[1.6,1.61]]] ['chance','T',0.5] ['weigh',[[100,[0,1],'cover',1]]] ['prices',[100,0,0]] ['end']");
        assertBound(
                -9, "pure", CHANNELS + "['sweep',[1,0,0],{},false,true] ['rungs',0,0] ['end'] ['curves',[[100,0]]]");
        assertBound(0, "mixed", "['end']");
        assertThat(check("mixed", ROTA, ON_A_OR_B).figures().get("gap")).isLessThan(1e-6);
    }

    @Test
    void theSameProofGivesAWeakerBoundWhereTheDefenderHasMore() {
        assertBound(-1, "mixed", ROTA.replace("[4,0,0]", "[0,0,0],{'eye':4}"), "'budget':1", "'budget':2");
        assertBound(-4, "mixed", ROTA.replace("[4,0,0]", "[5,0,0]"), "0.8", "1");
        assertBound(
                0,
                "mixed",
                ROTA,
                "'cost':1",
                "'cost':1,'range':5",
                "'limits'",
                "'posts':[{'id':'p','watches':{'a':1,'e':1},'costFactor':0.5}],'limits'");
    }

    @Test
    void limitsAreSharedWithWhatIsInstalledOrRequired() {
        String direct = ROUTES + "['ranges',[1]] ['end']";
        assertBound(-1, "pure", direct, with("'installed':{'a':'eye'}"));
        assertBound(-9, "pure", direct, with("'required':{'a':'eye'}"));
        assertBound(-9, "pure", direct, with("'forbidden':['b','e']"));
        assertBound(
                -9,
                "pure",
                direct,
                "'cost':1",
                "'cost':1,'falseAlarm':0.1",
                "'limits':{",
                "'installed':{'a':'eye'},'limits':{'falseAlarm':0.18,");
        assertBound(
                -1,
                "pure",
                direct,
                "'cost':1",
                "'cost':1,'falseAlarm':0.1",
                "'limits':{",
                "'installed':{'a':'eye'},'limits':{'falseAlarm':0.19,");
        assertBound(
                -9,
                "pure",
                direct,
                "'cost':1",
                "'cost':1,'mode':'offloaded','load':2",
                "'budget':1",
                "'budget':1,'serverCapacity':1");
        assertBound(-1, "pure", direct, "'cost':1", "'cost':1,'load':2", "'budget':1", "'budget':1,'serverCapacity':1");
        assertBound(-1, "pure", direct, "'budget':1", "'budget':0.9999999995");
        assertBound(0, "pure", direct, "'cost':1", "'cost':0", "'budget':1", "'budget':0");
    }

    @Test
    void bothPartsOfEachSplitCount() {
        String settled = " ['ranges',[0,1]] ['end']";
        assertBound(-1, "pure", ROUTES + "['place','c','eye']" + settled + settled);
        assertBound(-1, "pure", ROUTES + "['quota','eye',0]" + settled + settled);
        assertBound(-1, "pure", ROUTES + "['quota','eye',1]" + settled + settled);
        assertBound(0, "mixed", "['attacked','T'] ['end'] ['end']");
        assertBound(0, "pure", LADDER + "['rungs',0,0] ['end'] ['end']");
        assertBound(0, "mixed", "['via','T','at:u','d'] ['end'] ['end']");
    }

    /** On one road a lure's value rises with its protection only until it is deterred. */
    @Test
    void tiesGoByTheRule() {
        String[] tied = {"'detected':-1,'undetected':9", "'detected':-1,'undetected':4", "'budget':1", "'budget':2"};
        String plan = "'defence':[{'probability':1,'sensors':{'a':'eye','b':'eye'}}]";
        for (String attack : List.of("multi", "single")) {
            for (double caught : new double[] {1, 6}) {
                String[] edits = Stream.concat(
                                Stream.of(tied),
                                Stream.of(
                                        "'detected':1,",
                                        "'detected':" + caught + ",",
                                        "'limits'",
                                        "'attack':'" + attack + "','limits'"))
                        .toArray(String[]::new);
                double attacked = 0.8 * caught - 1.8;
                assertThat(check("pure", "['end']", plan, edits).figures().get("defenderUtility"))
                        .isCloseTo(Math.max(0, attacked), within(1e-9));
                assertThat(check("pure pessimistic", "['end']", plan, edits)
                                .figures()
                                .get("defenderUtility"))
                        .isCloseTo(Math.min(0, attacked), within(1e-9));
                assertBound(Math.max(0, attacked), "pure", "['end']", edits);
                // A pessimist gets as near to that as the band of indifference is wide.
                assertBound(Math.max(0, attacked - 2e-6), "pure pessimistic", "['end']", edits);
            }
        }
    }

    /** The payoff changes sign within the band of indifference, so the best value is at the band's lower end. */
    @Test
    void aBoundAllowsForTheWholeBandOfIndifference() {
        assertThat(check("mixed", "['end']", null).figures().get("upperBound")).isGreaterThan(0.99e-6);
        assertThat(check("mixed", "['end']", null, "'detected':1,", "'detected':0.9999999,")
                        .figures()
                        .get("upperBound"))
                .isGreaterThan(0.9e-6);
    }

    @Test
    void rulesForFixedPlansAreRefusedInARota() {
        for (String game : List.of("mixed", "nash")) {
            assertRefused("only for a fixed plan", game, ROUTES + "['weigh',[[1,[0],'cover',1]]] ['prices',[0,0,0]]");
            assertRefused(
                    "only for a fixed plan", game, ROUTES + "['weigh',[[1,[0],'given']],{'T':0.5}] ['prices',[0,0,0]]");
        }
        assertRefused("only for a fixed plan", "mixed", "['place','a','eye'] ['end'] ['end']");
        assertRefused("only for a fixed plan", "mixed", "['quota','eye',0] ['end'] ['end']");
        assertRefused("needs a fixed plan", "mixed", "['sums',[]] ['end']");
        assertRefused("needs a fixed plan", "mixed", LADDER + "['end']");
        assertRefused("only in the mixed game", "pure", "['weigh',[[1,'T','floor']]] ['prices',[0,0,0]]");
        assertRefused("must be weigh", "nash", "['end']");
    }

    @Test
    void aRouteMustBeReal() {
        assertRefused("line 2[5]: does not lead on", "mixed", "['route','T',1,'at:S','a','e'] ['end']");
        assertRefused(
                "does not lead on",
                "mixed",
                "['route','T',1,'at:S','b','c','d'] ['end']",
                "'to':'v'},{'id':'d'",
                "'to':'v','oneWay':true},{'id':'d'");
        assertRefused(
                "does not lead on", "mixed", ROTA, "'network':{", "'network':{'nodes':[{'id':'u','sensors':['eye']}],");
        assertRefused("does not end at its target", "mixed", "['route','T',1,'at:S','a'] ['end']");
        assertRefused("does not end at its target", "mixed", "['route','T',1,'at:S'] ['end']");
        assertRefused("does not start at its origin", "pure", "['route','T',1,'at:u','d'] ['ranges',[0]] ['end']");
        assertRefused("must be from 0.0 to 1.0", "mixed", "['route','T',2,'at:S','a','d'] ['end']");
        assertRefused("is not defined", "mixed", ROUTES + "['weigh',[[1,[2],'given']]] ['prices',[0,0,0]]");
    }

    @Test
    void aFootholdNeedsAWayAndItsChance() {
        String[] two = {"'targets':[", "'targets':[" + SECOND + "},"};
        String onward =
                "['route','T',0.5,'at:u','d'] ['chance','u',%s] ['end'] ['weigh',[[1,[0],'given']]] ['prices',[0,0,0]]";
        assertThat(check("pure", onward.formatted(0.5), null, two).fault()).isNull();
        assertRefused("may not reach", "pure", onward.formatted(0.4), two);
        assertRefused("may not reach", "mixed", onward.formatted(0.5), two);
        assertRefused("may not reach", "pure", onward.formatted(0.5).replace("'at:u','d'", "'at:v','e'"), two);
        for (String own : List.of("'sources':['v']", "'communication':0.9", "'responseSpread':1")) {
            assertRefused(
                    "may not reach",
                    "pure",
                    onward.formatted(0.5),
                    "'targets':[",
                    "'targets':[" + SECOND + "," + own + "},");
            assertRefused(
                    "may not reach", "pure", onward.formatted(0.5), two[0], two[1], "'node':'T'", "'node':'T'," + own);
        }
        String byWay =
                "['route','u',0.5,'at:v','c'] ['chance','T',0.5] ['end'] ['via','T',%s] ['weigh',[[1,[0],'given']]] ['prices',[0,0,0]] ['end']";
        assertThat(check("pure", byWay.formatted("'at:v','e'"), null, two).fault())
                .isNull();
        assertRefused("may not reach", "pure", byWay.formatted("'at:u','d'"), two);
        assertRefused("must give one step", "pure", "['via','T','at:S','a'] ['end'] ['end']");
        assertRefused("must give one step", "pure", "['via','T','at:u','d','e'] ['end'] ['end']");
    }

    /** The first case closes at -9, so the bound tells whether the second still has a way. */
    @Test
    void aCaseIsEmptyOnlyIfNoWayIsLeft() {
        String closed = " ['weigh',[[0,[],'given']]] ['prices',[0,0,0]]";
        String[] bare = {"'budget':1", "'budget':0"};
        String low = " ['ranges',[0]] ['end']";
        for (String game : List.of("pure", "mixed")) {
            assertBound(0, game, ROUTES + "['via','T','at:u','d']" + low + closed, bare);
            assertBound(
                    -9, game, ROUTES + "['via','T','at:u','d']" + low + "['via','T','at:v','e']" + low + closed, bare);
            assertBound(0, game, ROUTES + "['via','T','at:u','d']" + closed + low, bare);
            // The way by c and d has a shortcut, which only a rota's best route may need.
            assertBound(
                    game.equals("pure") ? -9 : 0,
                    game,
                    ROUTES + "['via','T','at:u','d'] ['via','T','at:S','a']" + low + closed + low,
                    bare);
        }
    }

    @Test
    void channelsMustHaveNoCycleAndNoSiteTwice() {
        String roads =
                "['ladder',1.61,2,[],[]] ['road','at:S','a'] ['road','at:u','d'] ['road','at:u','a'] ['road','at:S','b','c'] ['road','at:v','b'] ";
        assertRefused("passes a site twice", "pure", roads + "['channels',2,[0,0,1],[1,1,1],[1]] ['end']");
        assertRefused("that an earlier one leaves", "pure", roads + "['channels',2,[0,1,3],[1,1,1],[1]] ['end']");
        assertRefused("into the origin", "pure", roads + "['channels',2,[4],[1],[1]] ['end']");
        assertRefused("leads to no end", "pure", roads + "['channels',2,[0],[1],[1]] ['end']");
        assertRefused(
                "too large to add exactly",
                "pure",
                "['ladder',1.61,2,['at:u'],[[0,1e9,-1e9]]] ['road','at:S','a'] ['road','at:u','d'] ['channels',2,[0,1],[1,1],[1,1]]"
                        + " ['demands',1,[[0,2,2,2],[0,2,2,2]]] ['sweep',[1,0,0],{},true,true] ['end']");
        assertRefused(
                "needs a fixed plan, an exact response and no posts",
                "pure",
                LADDER + "['end']",
                with("'posts':[{'id':'p','watches':{'a':1}}]"));
        assertRefused(
                "needs a fixed plan, an exact response and no posts",
                "pure",
                LADDER + "['end']",
                with("'communication':0.9"));
        assertRefused(
                "share their sources",
                "pure",
                LADDER + "['end']",
                "'targets':[",
                "'targets':[" + SECOND + ",'sources':['v']},");
        assertRefused("four rungs for each end", "pure", CHANNELS + "['demands',0,[[0]]] ['end']");
        assertRefused(
                "too large to add exactly",
                "pure",
                "['ladder',1.61,2,['at:u'],[[0,3e7,3e7]]] ['road','at:S','a'] ['road','at:u','d'] ['channels',2,[0,1],[1,1],[1,1]]"
                        + " ['demands',1,[[0,2,2,2],[0,2,2,2]]] ['sweep',[1,0,0],{},true,true] ['end']");
        assertRefused("needs a ladder", "pure", "['curves',[]]");
        assertRefused("needs channels", "pure", LADDER + "['sweep',[1,0,0],{},false,true] ['end']");
        assertRefused("must have a step", "pure", LADDER + "['road','at:S'] ['end']");
    }

    /** With two sensors the target can be moved one rung, and with four two. */
    @Test
    void curvesRuleOutOnlyWhatTheLimitsDo() {
        String proof = CHANNELS + "['sweep',[1,0,0],{},false,true] ['rungs',0,1] ['end'] ['curves',[[1,0]]]";
        for (String attack : List.of("multi", "single")) {
            String[] edits = with("'attack':'" + attack + "'");
            assertBound(
                    1 - 10 * Math.exp(-1.61),
                    "pure",
                    proof.replace("[[1,0]]", "[[100,0]]"),
                    edits[0],
                    edits[1],
                    "'budget':1",
                    "'budget':3");
            assertBound(0, "pure", proof, edits[0], edits[1], "'budget':1", "'budget':4");
        }
    }

    @Test
    void aProofMustBeWholeAndWithinTheLimits() {
        assertRefused("ends too soon", "mixed", "['attacked','T'] ['end']");
        assertRefused("comes after the end", "mixed", "['end'] ['end']");
        assertRefused("comes after the end", "nash", "['weigh',[]] ['prices',[0,0,0]] ['end']");
        assertRefused("is no rule", "mixed", "['trust']");
        assertRefused("must be from 0.0", "mixed", ROTA.replace("[[5", "[[-5"));
        assertRefused("must be from 0.0", "mixed", ROTA.replace("[4,0,0]", "[4,-1,0]"));
        assertRefused("must be from 0.0 to 1.0", "mixed", ROTA.replace("'tangent',0", "'chord',2"));
        assertRefused("must be from 1.0", "mixed", ROTA.replace("'tangent',0", "'tangent',0,1,'chord',1,0,'chord',1"));
        assertRefused("must be a whole number", "pure", ROUTES + "['weigh',[[1,[0],'cover',0.5]]] ['prices',[0,0,0]]");
        assertRefused(
                "splits on a required sensor",
                "pure",
                "['place','a','eye'] ['end'] ['end']",
                with("'required':{'a':'eye'}"));
        assertRefused("nested too deeply", "mixed", "[".repeat(100_000));
        assertRefused("cases open at once", "mixed", "['chance','T',1]".repeat(100_002));
        assertThat(Checker.check(json(FIVE_EDGES), json("{'format':'picket-proof/2'}"), null)
                        .fault())
                .contains("must be picket-proof/1");
    }

    @Test
    void aPlanMustKeepToTheRules() {
        String one = "'defence':[{'probability':%s,'sensors':{%s}}]";
        assertThat(check("mixed", ROTA, one.formatted(1, "'a':'eye','b':'eye'")).fault())
                .contains("exceeds a limit");
        assertThat(check("mixed", ROTA, one.formatted(0.9, "")).fault()).contains("add up to 1");
        assertThat(check("mixed", ROTA, one.formatted(1, ""), with("'required':{'c':'eye'}"))
                        .fault())
                .contains("lacks a required");
        assertThat(check("mixed", ROTA, one.formatted(1, "'a':'eye'"), with("'forbidden':['a']"))
                        .fault())
                .contains("does not have there");
        assertThat(check("mixed", ROTA, one.formatted(1, "'a':'eye'"), with("'installed':{'a':'eye'}"))
                        .fault())
                .contains("does not have there");
        assertThat(check("mixed", ROTA, one.formatted(1, "'c':'eye'"), with("'required':{'c':'eye'}"))
                        .fault())
                .isNull();
        assertThat(check("pure", "['end']", ON_A_OR_B).fault()).contains("one configuration");
        assertThat(check("pure", "['end']", "{'game':'mixed'," + ON_A_OR_B + "}")
                        .fault())
                .contains("not the proof's game");
        assertThat(check("mixed pessimistic", "['end']", "{'game':'mixed','tieBreaking':'strong'," + ON_A_OR_B + "}")
                        .fault())
                .contains("not the proof's rule");
    }

    @Test
    void regretsAreThoseOfThePlansOwnAttack() {
        String attack = ON_A_OR_B
                + ",'attack':[{'target':'T','probability':%s,'edges':['a','d']},{'target':'T','probability':%s,'edges':[%s]}]";
        assertThat(check("nash", ROTA, attack.formatted(0.5, 0.5, "'b','e'"))
                        .figures()
                        .get("gap"))
                .isLessThan(1e-8);
        // All on a-d: a sensor there gains 4, and the proof covers only half of that route's stake.
        assertThat(check("nash", ROTA, attack.formatted(1, 0, "'b','e'"))
                        .figures()
                        .get("defenderRegret"))
                .isCloseTo(5, within(1e-7));
        Map<String, Double> halfHearted =
                check("nash", ROTA, attack.formatted(0.25, 0.25, "'b','e'")).figures();
        assertThat(halfHearted.get("attackerRegret")).isCloseTo(2.5, within(1e-7));
        assertThat(halfHearted.get("gap")).isCloseTo(0.25, within(1e-7));
        assertThat(check("nash", ROTA, attack.formatted(0.6, 0.6, "'b','e'")).fault())
                .contains("more than 1");
        for (String edges : List.of("'b'", "'b','d'", "'b','c','a','b','e'")) {
            assertThat(check("nash", ROTA, attack.formatted(0.5, 0.5, edges)).fault())
                    .contains("no simple path");
        }
    }

    @Test
    void aHubHasAnyDistanceWhateverTheTargetsHave() {
        String split = "['ladder',1.61,2,['at:w'],[]] ['rungs',1,0] ";
        String[] unreachable = {
            "'edges':[", "'edges':[{'id':'x','from':'w','to':'S','oneWay':true},", "'budget':1", "'budget':0"
        };
        assertBound(0, "pure", ROUTES + split + "['ranges',[0]] ['end'] ['end']", unreachable);
        assertBound(
                -9,
                "pure",
                ROUTES + "['ranges',[0]] " + split + "['end'] ['end']",
                unreachable[0],
                unreachable[1],
                "'budget':1}",
                "'budget':0},'attack':'single','uncertainty':{}");
    }

    @Test
    void theVerdictIsJson() {
        Json verdict = JsonStream.whole(Saved.bytes(check("mixed", ROTA, null).toJson()), "verdict");
        assertThat(verdict.get("upperBound").number()).isCloseTo(-5, within(1e-5));
    }

    @Test
    void nothingMayHideAnotherOfItsName() {
        assertThatThrownBy(() -> check("mixed", "['end']", null, "'targets':[", "'targets':[" + SECOND + ",'id':'T'},"))
                .hasMessageContaining("repeats an id");
        assertThatThrownBy(() -> check("mixed", "['end']", null, "9}}]}", "9}}]} {}"))
                .hasMessageContaining("comes after the end");
        assertThatThrownBy(() -> check(
                        "mixed",
                        "['end']",
                        null,
                        with("'posts':[{'id':'p','watches':{'a':1}},{'id':'p','watches':{'b':1}}]")))
                .hasMessageContaining("repeats the site");
    }

    /** Each route keeps at least what the budget's sensors leave of it, whichever are still open. */
    @Test
    void rangesCountTheSensorsThatTheBudgetAllows() {
        String hard = "'detected':-0.01,";
        String proof = ROUTES + "['ranges',[0]] ['end']";
        assertBound(0.6, "pure", proof, "'budget':1", "'budget':2", "'detected':-1,", hard);
        assertBound(-1, "pure", proof, "'budget':1", "'budget':1.9", "'detected':-1,", hard);
        // A sensor with a range stands on no edge unless that names it.
        assertBound(-9, "pure", proof, "'cost':1", "'cost':1,'range':5");
    }

    /** With a sensor on each way to T, the intruder gains the same there as at u, which costs the defender more. */
    @Test
    void aSingleAttackersTieIsBrokenByTheRule() {
        String[] edits = {
            "'budget':1}", "'budget':2},'attack':'single'",
            "'targets':[",
                    "'targets':[{'node':'u','defender':{'detected':1,'undetected':-4},'attacker':{'detected':-1,'undetected':1}},"
        };
        String plan = "'defence':[{'probability':1,'sensors':{'d':'eye','e':'eye'}}]";
        assertThat(check("pure", "['end']", plan, edits).figures().get("defenderUtility"))
                .isCloseTo(-1, within(1e-9));
        assertThat(check("pure pessimistic", "['end']", plan, edits).figures().get("defenderUtility"))
                .isCloseTo(-4, within(1e-9));
        // No answer is sure while the chances are open, so a pessimist's bound is the optimist's.
        assertBound(0, "pure pessimistic", "['end']", edits);
    }

    @Test
    void aScenarioThatIsNotFlatIsRefused() {
        Map.of(
                        "'network':{'file':'roads.csv',",
                        "'network':{",
                        "'ground':{},'limits'",
                        "'limits'",
                        "'sensors':[{'id':'eye','detection':0.1,'cost':1},",
                        "'sensors':[",
                        "'id':'a','delay':3",
                        "'id':'a'",
                        "'id':'b'",
                        "'id':'a'",
                        "'posts':[{'id':'p','x':1,'y':1}],'limits'",
                        "'limits'",
                        "'detected':-10,",
                        "'detected':1,",
                        "'required':{'a':'eye','b':'eye'},'limits'",
                        "'limits'",
                        "'from':'T','oneWay':true,'to':'S'},{'id':'x','from':'u','to':'w'",
                        "'from':'u','to':'T'},{'id':'e','from':'v','to':'T'",
                        "'responseTime':1.000000001,'network':{'edges':[{'id':'x','from':'w','to':'T','time':1},",
                        "'network':{'edges':[")
                .forEach((wrong, right) -> assertThatThrownBy(() -> check("mixed", "['end']", null, right, wrong))
                        .as(wrong)
                        .hasMessageStartingWith("the scenario"));
    }
}
