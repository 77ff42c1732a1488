/** How far each kind of figure can be trusted, in plain words. @type {Record<string, string>} */
export const ACCURACIES = {
  exact: "The model's own answer, with no approximation.",
  asymptotic:
    "From a formula for large links. Left to choose, Headroom uses one only where it is within 1% of the exact answer.",
  estimate:
    "An approximation. A speed comes with a lower and an upper bound, between which the exact answer lies.",
  simulated: "Measured in a simulation. The range shown is the 95% confidence interval.",
};

/** Each method's name and what it does. @type {Record<string, [string, string]>} */
export const METHODS = {
  "kaufman-roberts": [
    "Kaufman-Roberts recursion",
    "Works out the probability of every level of use of one link, step by step.",
  ],
  "closed-form": ["Closed form", "A known formula for a simple shape, such as a line of links."],
  "tree-convolution": [
    "Tree convolution",
    "Combines the use of each branch of an access tree, from the leaves to the root.",
  ],
  "subset-recursion": [
    "Recursion over subsets",
    "Goes through every set of demands that can be active in a small tree.",
  ],
  "state-sum": ["Sum over states", "Adds up every likely mix of transfers in a small network."],
  "finite-population": [
    "Finite population",
    "Counts a fixed number of users, who each pause between transfers.",
  ],
  allocation: ["Allocation", "Divides the links among a fixed set of flows by the sharing rule."],
  "markov-chain": [
    "Markov chain",
    "Solves for how often each mix of transfers or sessions occurs as they come and go.",
  ],
  saddlepoint: [
    "Saddlepoint",
    "Approximates the chance of a rare overflow on a link that carries many flows.",
  ],
  "large-deviation": [
    "Large deviation",
    "The published formula for large links, used only on request. It can be 20 to 44% too high on a small, busy link.",
  ],
  "coarse-lattice": [
    "Coarser steps",
    "The exact method with rates rounded to larger steps, where the true ones would take too long.",
  ],
  "mesh-estimate": [
    "Mesh estimate",
    "Solves each link of the route alone and adds up the delays, which errs on the slow side.",
  ],
  simulation: ["Simulation", "Plays transfers out one by one, repeatably for a given seed."],
  "load-check": [
    "Load check",
    "With overload, no path or no traffic, the answer follows from the loads alone.",
  ],
};
