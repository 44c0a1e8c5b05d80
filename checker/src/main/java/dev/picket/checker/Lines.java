package dev.picket.checker;

import static dev.picket.checker.Interval.down;
import static dev.picket.checker.Interval.up;

import java.util.ArrayList;
import java.util.List;

/** For each prefix of a route a tangent or a chord, which says that the chance of passing it is at least a − Σ b over its sensors. */
final class Lines {
    /** Says that sensors together stop no more than the sum of what each would alone. */
    static final Lines SUM = new Lines(List.of(Line.tangent(0, 0)));

    private final List<Line> lines;

    /** It holds from a step up to the next line's. A chord has no pivot. */
    private record Line(int from, Interval need, double slope, double pivot) {
        static Line tangent(int from, double pivot) {
            Interval slope = Interval.of(pivot).survival();
            return new Line(from, slope.times(Interval.ONE.plus(Interval.of(pivot))), slope.hi(), pivot);
        }

        static Line chord(int from, double share) {
            return new Line(from, Interval.of(share).times(Interval.of(2).minus(Interval.of(share))), share, -1);
        }

        double coefficient(Look look) {
            double light = pivot < 0 ? up(1 - look.miss()) : Math.min(look.weight(), pivot);
            return Math.max(up(slope * light), up(need.hi() - look.miss()));
        }
    }

    private Lines(List<Line> lines) {
        this.lines = lines;
    }

    /** Reads a row from its item 2 on: a kind and its parameter, and then any number of a step, a kind and a parameter. */
    static Lines read(Json row) {
        List<Line> lines = new ArrayList<>();
        for (int i = 2; i < row.size(); i += 3) {
            int from = i == 2 ? 0 : row.get(i - 1).whole(lines.get(lines.size() - 1).from, Integer.MAX_VALUE);
            lines.add(
                    row.get(i).oneOf("tangent", "chord").equals("tangent")
                            ? Line.tangent(from, row.get(i + 1).amount())
                            : Line.chord(from, row.get(i + 1).number(0, 1)));
        }
        return new Lines(lines);
    }

    private int until(int line) {
        return line + 1 < lines.size() ? lines.get(line + 1).from : Integer.MAX_VALUE;
    }

    /** Returns at most the sum of a, by mass. */
    double need(Prefixes prefixes) {
        double need = prefixes.base - prefixes.mass(0, Integer.MAX_VALUE);
        for (int i = 0; i < lines.size(); i++) {
            need = down(need
                    + down(prefixes.mass(lines.get(i).from, until(i))
                            * lines.get(i).need.lo()));
        }
        return need;
    }

    /** Returns at least the sum of an action's b, by mass. */
    double coefficient(Prefixes prefixes, Look last) {
        double sum = 0;
        int nextLook = Integer.MAX_VALUE;
        for (Look look = last; look != null; nextLook = look.step(), look = look.earlier()) {
            for (int i = 0; i < lines.size(); i++) {
                double mass = prefixes.mass(Math.max(look.step(), lines.get(i).from), Math.min(nextLook, until(i)));
                sum = mass > 0 ? up(sum + up(mass * lines.get(i).coefficient(look))) : sum;
            }
        }
        return sum;
    }

    /** Returns at most the share of a route's base that an action leaves on its own. Several leave at least the product of theirs. */
    static double shareLeft(Prefixes prefixes, Look last) {
        return prefixes.base == 0 ? 0 : Math.max(0, down(1 - up(SUM.coefficient(prefixes, last) / prefixes.base)));
    }
}
