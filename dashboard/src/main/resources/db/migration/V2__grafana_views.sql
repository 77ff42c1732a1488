-- What Grafana may read. It pastes variables into SQL, so a network is chosen by `network_key`,
-- its name in hexadecimal, which needs no escaping.
create schema grafana;

create view grafana.runs as
select id as run_id, name, network, encode(convert_to(network, 'UTF8'), 'hex') as network_key,
       network_version, forecast_id, plan, changes > 0 as what_if,
       lower(status) as status, created_at, finished_at, verdict, breached
from runs
where not deleted;

create view grafana.periods as
select r.id as run_id, p.place as period_number, p.id as period, p.date, p.load,
       p.links_missing_target, p.demands_missing_target,
       p.worst_congestion, p.worst_utilization, p.least_headroom,
       p.worst_throughput_share, p.mean_throughput_share, p.congestion_target, p.throughput_target
from periods p
join runs r on r.key = p.run_key;

create view grafana.links as
select r.id as run_id, p.place as period_number, l.period, p.date,
       l.id as link, l."from" as from_node, l."to" as to_node,
       l.id || coalesce(' (' || l."from" || ' → ' || l."to" || ')', '') as direction,
       l.capacity, l.load, l.utilization, l.congestion, l.required_capacity, l.headroom,
       l.worst_load, l.worst_utilization, l.worst_failure, l.worst_congestion,
       l.meets_target, l.first_breach, l.method, l.accuracy
from links l
join runs r on r.key = l.run_key
join periods p on p.run_key = l.run_key and coalesce(p.id, '') = coalesce(l.period, '');

create view grafana.demands as
select r.id as run_id, d.period, d.id as demand, d.tier, d."from" as from_node, d."to" as to_node,
       d.load, d.peak, d.status, d.throughput, d.throughput_lower, d.throughput_upper,
       d.worst_throughput, d.worst_throughput / d.peak as worst_throughput_share, d.worst_failure,
       d.meets_target, d.limiting_links, d.method, d.accuracy, d.worst_accuracy
from demands d
join runs r on r.key = d.run_key;

create view grafana.upgrades as
select r.id as run_id, u.place as purchase_number, u.period, u.date, u.link,
       u.capacity_before, u.capacity_after, u.cost, u.reason
from purchases u
join runs r on r.key = u.run_key;
