-- Scenarios and forecasts are native JSON, gzipped, and carry their own format version.
-- Options, summaries, changes and problems are JSON, kept as text since jsonb refuses some strings.

create table network_version (
  id             bigint generated always as identity primary key,
  name           text        not null,
  version        integer     not null,
  created_at     timestamptz not null,
  digest         text        not null,
  demands_digest text        not null,
  -- Forecasts up to this version are older than the network's own demands.
  forecast_floor integer     not null,
  options        text        not null,
  summary        text        not null,
  scenario       bytea       not null,
  unique (name, version)
);

create table forecast_version (
  id         bigint generated always as identity primary key,
  network    text        not null,
  version    integer     not null,
  created_at timestamptz not null,
  event_id   text,
  demands    integer     not null,
  periods    integer     not null,
  forecast   bytea       not null,
  unique (network, version)
);

-- Outlives runs and networks, so that an event sent again never starts a second run.
create table forecast_event (
  id text primary key
);

create table run (
  id               uuid primary key,
  name             text        not null,
  status           text        not null,
  reason           text,
  created_at       timestamptz not null,
  finished_at      timestamptz,
  -- A deleted run stays a while without its scenario, so that its late messages are recognised.
  deleted_at       timestamptz,
  network          text        not null,
  network_version  integer     not null,
  forecast_version integer,
  forecast_id      text,
  plan             text,
  trigger          text        not null,
  idempotency_key  text unique,
  changes          text        not null,
  options          text        not null,
  units            integer     not null,
  product_version  text        not null,
  scenario         bytea
);
create index run_backlog on run (created_at) where status = 'QUEUED';
create index run_network on run (network, network_version);
create index run_finished on run (finished_at);

create table plan (
  name       text primary key,
  network    text        not null,
  changes    text        not null,
  options    text        not null,
  cron       text,
  zone       text        not null,
  paused     boolean     not null,
  created_at timestamptz not null
);

create table firing (
  id            bigint generated always as identity primary key,
  plan          text        not null references plan on delete cascade,
  fired_at      timestamptz not null,
  scheduled_for timestamptz,
  run_id        uuid,
  status        text        not null,
  reason        text
);
create index firing_plan on firing (plan, id);
create index firing_run on firing (run_id);

-- A row is deleted as soon as the broker has its record.
create table outbox (
  id         bigint generated always as identity primary key,
  topic      text    not null,
  record_key text,
  spread     integer not null,
  payload    bytea   not null
);

-- Dead letters, and rejected forecast events.
create table letter (
  id               bigint generated always as identity primary key,
  kind             text        not null,
  stored_at        timestamptz not null,
  topic            text        not null,
  record_partition integer     not null,
  record_offset    bigint      not null,
  record_timestamp bigint      not null,
  record_key       text,
  service          text        not null,
  reason           text        not null,
  problems         text        not null,
  event_id         text,
  network          text,
  size             integer     not null,
  excerpt          text        not null,
  replayed_at      timestamptz,
  payload          bytea       not null,
  unique (topic, record_partition, record_offset, record_timestamp)
);

-- Already compressed.
alter table network_version alter scenario set storage external;
alter table forecast_version alter forecast set storage external;
alter table run alter scenario set storage external;
