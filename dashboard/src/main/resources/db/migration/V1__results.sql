-- Every rate is bit/s.

-- A deleted run keeps a blank row, so that a late message cannot bring it back.
create table runs (
  key              bigint generated always as identity primary key,
  id               uuid not null unique,
  deleted          boolean not null default false,
  name             text not null default '',
  network          text not null default '',
  network_version  integer not null default 0,
  forecast_version integer,
  forecast_id      text,
  plan             text,
  trigger          text not null default '',
  changes          integer not null default 0,
  created_at       timestamptz not null default now(),
  finished_at      timestamptz,
  status           text not null default 'QUEUED',
  units            integer not null default 0,
  units_done       integer not null default 0,
  reason           text,
  refused          boolean not null default false,
  verdict          text,
  breached         boolean
);
create index runs_newest on runs (created_at desc, key desc) where not deleted;
create index runs_by_network on runs (network, created_at desc) where not deleted;

-- What the workers have reported of unfinished runs. Packed numbers do not compress.
create table parts (
  run_key bigint not null,
  unit    integer not null,
  kind    text not null,
  parts   integer not null,
  part    integer not null,
  bytes   bytea storage external not null,
  primary key (run_key, unit, kind, parts, part)
);

-- A complete run's result without its three large tables, and their sizes.
create table outlines (
  run_key  bigint primary key references runs,
  result   bytea not null,
  links    integer not null,
  demands  integer not null,
  failures integer not null
);

-- The tables below are written by COPY, and `place` is a row's place in the result. They have no
-- foreign key and no other index, either of which would cost as much as the rows themselves.

create table links (
  run_key                  bigint not null,
  place                    integer not null,
  period                   text,
  id                       text not null,
  "from"                   text,
  "to"                     text,
  capacity                 float8 not null,
  load                     float8 not null,
  utilization              float8,
  congestion               float8,
  bottleneck               float8,
  required_capacity        float8,
  headroom                 float8,
  worst_load               float8 not null,
  worst_utilization        float8,
  worst_failure            text,
  worst_congestion         float8,
  worst_congestion_failure text,
  meets_target             boolean,
  first_breach             text,
  load_by_peak             json not null,
  worst_load_by_peak       json not null,
  method                   text not null,
  accuracy                 text not null,
  primary key (run_key, place)
);

create table demands (
  run_key            bigint not null,
  load               float8 not null,
  peak               float8,
  throughput         float8 not null,
  throughput_lower   float8 not null,
  throughput_upper   float8 not null,
  arrival_congestion float8,
  time_congestion    float8,
  mean_flows         float8,
  transfer_time      float8,
  worst_throughput   float8 not null,
  place              integer not null,
  meets_target       boolean,
  period             text,
  id                 text not null,
  tier               text,
  "from"             text,
  "to"               text,
  status             text not null,
  worst_failure      text,
  worst_accuracy     text not null,
  limiting_links     text[] not null,
  method             text not null,
  accuracy           text not null,
  primary key (run_key, place)
);

create table failures (
  run_key                bigint not null,
  place                  integer not null,
  period                 text,
  id                     text not null,
  kind                   text not null,
  max_utilization        float8,
  busiest_link           text,
  unreachable_load       float8 not null,
  links_missing_target   integer not null,
  demands_missing_target integer not null,
  primary key (run_key, place)
);

create table periods (
  run_key                bigint not null,
  place                  integer not null,
  id                     text,
  date                   date,
  load                   float8 not null,
  links_missing_target   integer not null,
  demands_missing_target integer not null,
  worst_congestion       float8,
  worst_utilization      float8,
  least_headroom         float8,
  worst_throughput_share float8,
  mean_throughput_share  float8,
  congestion_target      float8,
  throughput_target      float8,
  primary key (run_key, place)
);

create table purchases (
  run_key         bigint not null,
  place           integer not null,
  period          text,
  date            date,
  link            text not null,
  modules         json not null,
  capacity_before float8 not null,
  capacity_after  float8 not null,
  cost            float8 not null,
  reason          text not null,
  primary key (run_key, place)
);
