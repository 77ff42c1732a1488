/** What the API says about networks, plans and events. */
declare namespace Api {
  interface Session {
    auth: "local" | "token";
    role: "planner" | "viewer" | null;
  }
  interface Problem {
    file: Name;
    line: Figure;
    column: Figure;
    message: string;
  }
  interface Submission {
    id: string;
  }
  interface Summary {
    nodes: number;
    links: number;
    demands: number;
    tiers: number;
    periods: number;
    modules: number;
    slices: number;
    growth: boolean;
    targets: Targets;
    warnings: string[];
  }
  interface Network {
    name: string;
    version: number;
    createdAt: string;
    options: RunOptions;
    summary: Summary;
  }
  /** A stored scenario in the native form, as far as the forms need it. */
  interface Scenario {
    nodes?: { id: string }[];
    links?: { id: string; from?: string; to?: string; srlg?: string[] }[];
    tiers?: { id: string; peak: number | string; share: number }[];
  }
  interface PlanRequest {
    name: string;
    network: string;
    changes?: object[];
    options?: Partial<RunOptions>;
    cron?: Name;
    zone?: Name;
    paused?: boolean;
  }
  interface Firing {
    at: string;
    scheduledFor: Name;
    runId: Name;
    status: Run["status"];
    reason: Name;
  }
  interface Plan extends PlanRequest {
    nextFiring: Name;
    lastFiring: Firing | null;
  }
  interface Letter {
    id: string | number;
    at: string;
    topic: string;
    partition: number;
    offset: number;
    service: string;
    reason: string;
    eventId: Name;
    network: Name;
    excerpt: string;
    replayedAt: Name;
  }
}
