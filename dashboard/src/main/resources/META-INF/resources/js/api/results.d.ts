/** What the API says about runs and their results. Rates are bit/s. */
declare namespace Api {
  type Figure = number | null;
  type Name = string | null;
  type FailureKind = "link" | "node" | "srlg";

  interface Rows<T> {
    rows: T[];
    total: number;
  }
  interface Ends {
    id: string;
    from: Name;
    to: Name;
  }
  interface Provenance {
    method: string;
    accuracy: string;
  }
  interface Tier {
    id: string;
    peak: number;
    share: number;
  }
  interface PeakLoad {
    peak: Figure;
    load: number;
  }
  interface Outage {
    kind: FailureKind;
    id: string;
  }

  interface Run {
    id: string;
    name: string;
    status: "queued" | "running" | "complete" | "failed" | "cancelled";
    forecastId: Name;
    network: Name;
    networkVersion: Figure;
    forecastVersion: Figure;
    plan: Name;
    trigger: string;
    changes: number;
    createdAt: string;
    finishedAt: Name;
    progress: { done: number; total: number };
    reason: Name;
    verdict: Name;
    breached: boolean | null;
  }
  interface RunOptions {
    scale: number;
    failures: FailureKind[];
    method: string;
    seed: number;
  }
  interface Targets {
    congestion: Figure;
    throughput: Figure;
  }
  interface Period {
    id: Name;
    date: Name;
    load: number;
    linksMissingTarget: number;
    demandsMissingTarget: number;
  }
  interface Overview {
    run: Run;
    name: string;
    verdict: string;
    breached: boolean;
    options: RunOptions;
    targets: Targets;
    warnings: string[];
    periods: Period[];
    counts: { links: number; demands: number; failures: number; slices: number };
    tiers: string[];
    hasPlan: boolean;
    planCost: Figure;
    ruleCost: Figure;
    worstLinks: LinkResult[];
    slowestDemands: DemandResult[];
  }

  interface Site {
    id: string;
    lat: Figure;
    lon: Figure;
  }
  interface Link extends Ends {
    capacity: number;
    metric: number;
    oneWay: boolean;
    circuit: Name;
    srlgs: string[];
  }
  interface Topology {
    nodes: Site[];
    links: Link[];
    outages: Outage[];
    tiers: Tier[];
    sharing: string;
    /** The distinct explicit routes over links that have no ends. */
    routes: string[][];
  }

  interface LinkLoad extends Ends {
    capacity: number;
    load: number;
    utilization: Figure;
    congestion: Figure;
  }
  interface MapLink extends LinkLoad {
    worstLoad: number;
    worstUtilization: Figure;
    worstCongestion: Figure;
    worstFailure: Name;
    meetsTarget: boolean | null;
  }
  interface LinkState extends LinkLoad {
    intactLoad: number;
    failed: boolean;
  }
  interface LinkResult extends MapLink, Provenance {
    period: Name;
    bottleneck: Figure;
    requiredCapacity: Figure;
    headroom: Figure;
    worstCongestionFailure: Name;
    firstBreach: Name;
    loadByPeak: PeakLoad[];
  }
  interface CurvePoint {
    capacity: number;
    congestion: number;
    throughputs: number[];
  }
  interface Curve {
    requiredCapacity: number;
    points: CurvePoint[];
  }
  interface Contribution {
    demand: string;
    from: Name;
    to: Name;
    load: number;
    share: number;
  }
  interface LinkDetail {
    link: LinkResult;
    periods: LinkResult[];
    target: Figure;
    curve: Curve | null;
    worstCurve: Curve | null;
    demands: Contribution[];
    worstDemands: Contribution[];
  }
  interface Calculation {
    load: number;
    target: number;
    loads: PeakLoad[];
    curve: Curve;
    installed: CurvePoint | null;
  }

  interface PathShare {
    link: string;
    from: Name;
    to: Name;
    share: number;
  }
  interface DemandResult extends Ends, Provenance {
    period: Name;
    tier: Name;
    load: number;
    peak: Figure;
    status: "ok" | "overloaded" | "unreachable";
    throughput: number;
    throughputLower: number;
    throughputUpper: number;
    arrivalCongestion: Figure;
    timeCongestion: Figure;
    meanFlows: Figure;
    transferTime: Figure;
    worstThroughput: number;
    worstFailure: Name;
    worstAccuracy: string;
    meetsTarget: boolean | null;
    limitingLinks: string[];
  }
  interface TierSummary {
    tier: Name;
    peak: Figure;
    rows: number;
    load: number;
    missing: number;
    worstThroughput: number;
    medianThroughput: number;
  }
  interface FailureResult extends Outage {
    period: Name;
    maxUtilization: Figure;
    busiestLink: Name;
    unreachableLoad: number;
    linksMissingTarget: number;
    demandsMissingTarget: number;
  }

  interface Purchase {
    period: Name;
    date: Name;
    link: string;
    modules: { capacity: number; cost: number; count: number }[];
    capacityBefore: number;
    capacityAfter: number;
    cost: number;
    reason: "congestion" | "throughput" | "utilization";
  }
  interface Quality {
    linksMissingTarget: number;
    demandsMissingTarget: number;
    worstCongestion: number;
    worstThroughput: Figure;
  }
  interface Difference {
    link: string;
    planCost: number;
    ruleCost: number;
    ruleMissesTarget: boolean;
  }
  interface Proof {
    period: Name;
    before: Quality;
    after: Quality;
    withRule: Quality;
  }
  interface UpgradePlan {
    purchases: Purchase[];
    cost: number;
    ruleOfThumb: {
      utilization: number;
      purchases: Purchase[];
      cost: number;
      differences: Difference[];
    };
    proof: Proof[];
    unfixable: { period: Name; cause: string; id: string; explanation: string }[];
    notes: string[];
  }

  interface SliceResult extends Provenance {
    id: string;
    link: string;
    provisioned: number;
    reservation: number;
    offered: number;
    blocking: number;
    blockingLower: number;
    blockingUpper: number;
    carried: number;
    equivalentCapacity: Figure;
    fairCapacity: number;
    fairnessRatio: Figure;
  }
  interface Policy {
    reservation: Figure;
    blocking: number;
    carried: number;
    fairnessIndex: Figure;
    floodBlocking: Figure;
    slices: { id: string; blocking: number }[];
  }
  interface SlicedLink {
    link: string;
    capacity: number;
    admission: string;
    blocking: number;
    carried: number;
    fairnessIndex: Figure;
    completeSharing: Policy;
    completePartitioning: Policy;
    sweep: Policy[];
    recommendation: {
      blockingTarget: number;
      reservation: Figure;
      floodBlocking: Figure;
      explanation: string;
    };
  }
  interface RulePoint extends Provenance {
    utilization: number;
    throughput: number;
    throughputLower: number;
    throughputUpper: number;
  }
  interface RuleCurve {
    rule: string;
    id: Name;
    tier: Name;
    weight: number;
    points: RulePoint[];
  }
  interface RuleComparison {
    verdict: string;
    rules: string[];
    notes: string[];
    curves: RuleCurve[];
  }

  type Trend = "better" | "worse" | "added" | "removed";
  interface Comparison {
    before: Run;
    after: Run;
    summary: string;
    warnings: string[];
    links: Record<Trend, number>;
    demands: Record<Trend, number>;
  }
  interface LinkChange extends Ends {
    period: Name;
    trend: Trend;
    congestionBefore: Figure;
    congestionAfter: Figure;
    utilizationBefore: Figure;
    utilizationAfter: Figure;
  }
  interface DemandChange {
    period: Name;
    id: string;
    tier: Name;
    trend: Trend;
    throughputBefore: Figure;
    throughputAfter: Figure;
    worstThroughputBefore: Figure;
    worstThroughputAfter: Figure;
  }
}
