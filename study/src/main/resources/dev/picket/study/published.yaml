# The paper's figures, in the order of each table's columns, and a word on why ours may differ.
response:
  title: The response to a fixed deployment
  remark: Dijkstra's answer is compared with every route. The theorem leaves no room for a difference.
  rows:
    Dijkstra: [100]
generators:
  title: Route generators against a mixed defence
  remark: >-
    RGR runs with each generator, which is then judged against every route at the defence where RGR ends. Gaps are in
    the intruder's payoffs, whose scale is ours, so compare their order and not their size. Picket's surrogate counts
    paths past the same sensors once, so a given K reaches further.
  rows:
    support: [53.8, 0.0151, 0.254]
    surrogate, K = 1: [92.9, 0.00138, 0.216]
    surrogate, K = 4: [96.4, 0.000563, 0.0755]
    surrogate, K = 8: [98.6, 0.000268, 0.0755]
    combined, K = 1: [95.0, 0.000679, 0.0797]
    combined, K = 4: [97.5, 0.000242, 0.0432]
    combined, K = 8: [99.2, 0.0000604, 0.0176]
pure:
  title: Fixed deployments, over the seven resource cases
  remark: >-
    Gaps are shares of the defender's span. That is at least the paper's range over enumerated actions, so ours read
    somewhat lower. Our times are for a whole solve in Java, with its digest and final check, on other hardware.
  rows:
    enumerate, pessimistic: [100, 0, 0, 19.02, 15912.5]
    radar, pessimistic: [47.3, 3.640, 48.36, 0.329, 242.2]
    rad, pessimistic: [23.1, 8.714, 75.47, 0.189, 164.8]
    greedy, pessimistic: [14.4, 42.852, 77.99, 0.0265, 19.1]
topologies:
  title: Fixed deployments by topology, with pessimistic ties
  remark: >-
    Enumeration's evaluations are the numbers of feasible configurations, which our limits were chosen to approach.
    RADAR's count includes every exchange, and the repair of every upgrade.
  rows:
    Diamond-4 enumerate: [~, ~, ~, 0.0409, 33.6]
    Diamond-4 radar: [82.1, 0.221, 3.338, 0.0510, 41.8]
    Diamond-4 rad: [~, 0.498]
    Diamond-4 greedy: [~, 35.81]
    Diamond-7 enumerate: [~, ~, ~, 4.277, 3657]
    Diamond-7 radar: [22.7, 2.023, 9.673, 0.2398, 182.3]
    Diamond-7 rad: [~, 4.911]
    Diamond-7 greedy: [~, 74.04]
    RGG-6 enumerate: [~, ~, ~, 2.484, 2212]
    RGG-6 radar: [55.1, 7.112, 40.69, 0.2845, 226.1]
    RGG-6 rad: [~, 12.48]
    RGG-6 greedy: [~, 42.91]
    RGG-7 enumerate: [~, ~, ~, 19.70, 16850]
    RGG-7 radar: [43.4, 5.066, 45.53, 0.4789, 348.7]
    RGG-7 rad: [~, 14.08]
    RGG-7 greedy: [~, 39.22]
    RGG-8 enumerate: [~, ~, ~, 68.60, 56810]
    RGG-8 radar: [33.1, 3.777, 48.36, 0.5889, 412.1]
    RGG-8 rad: [~, 11.60]
    RGG-8 greedy: [~, 22.28]
restricted:
  title: RGR against the enumerated games
  remark: >-
    The regret is what the defender's exact response to the plan's attack gains, so it shows where RADAR stopped short
    of a better configuration. Which games have such a local optimum depends on the limits and the initial sets, which
    are ours, so the misses fall on other settings than the paper's. A Nash difference can also be a choice between
    equilibria.
  rows:
    Diamond-4 rgr nash: [2.058, 4.340]
    Diamond-4 rgr mixed: [2.058, 4.340]
    Diamond-7 rgr nash: [0, 0]
    Diamond-7 rgr mixed: [0, 0]
    RGG-6 rgr nash: [0.040, 0.819]
    RGG-6 rgr mixed: [0.041, 0.819]
    RGG-7 rgr nash: [0.231, 15.69]
    RGG-7 rgr mixed: [0.064, 0.646]
    RGG-8 rgr nash: [0, 0]
    RGG-8 rgr mixed: [0, 0]
larger:
  title: Larger settings
  remark: >-
    RGR completes when its searches add nothing within 60 s, so it leaves no generated gain; the paper's runs may
    have met an iteration cap. Lemke-Howson always solves the restricted Nash game. For auto, completed means proven
    optimal, and the gain is its proven gap in payoff.
  rows:
    Diamond-10 rgr nash: [100, 0]
    Diamond-10 rgr mixed: [100, 0]
    RGG-9 rgr nash: [100, 0.001059]
    RGG-9 rgr mixed: [100, 0.0008968]
    RGG-10 rgr nash: [87, 0.2472]
    RGG-10 rgr mixed: [100, 0.00009791]
relations:
  title: Relations between the games
  remark: >-
    The plans are those of auto, on three vertices with payoffs of our own. The paper has 0 for every theorem, and
    8, 5 and 8 for the statement that is meant to fail.
