# An invented European backbone: real cities, made-up capacities, traffic and prices.
# Content flows from three hubs to every city. Try:
#   ./headroom solve examples/backbone.yaml --failures links
name: europe-backbone
unit: Gbit/s

targets: {congestion: 0.001, throughput: 95%}

tiers:
  - {id: mobile, peak: 50M, share: 0.25}
  - {id: cable, peak: 250M, share: 0.40}
  - {id: fibre, peak: 1G, share: 0.35}

growth: {overall: 22%, nodes: {Warsaw: 45%, Lisbon: 40%}}
periods:
  - 2027-Q1
  - 2027-Q3
  - {date: 2028-Q1, shares: {mobile: 0.22, cable: 0.36, fibre: 0.42}}
  - 2028-Q3

modules: # thousands of euros
  - {capacity: 10G, cost: 12}
  - {capacity: 100G, cost: 60}
  - {capacity: 400G, cost: 170}
ruleOfThumb: 50%

nodes:
  - {id: London, lat: 51.51, lon: -0.13}
  - {id: Dublin, lat: 53.35, lon: -6.26}
  - {id: Amsterdam, lat: 52.37, lon: 4.90}
  - {id: Brussels, lat: 50.85, lon: 4.35}
  - {id: Paris, lat: 48.86, lon: 2.35}
  - {id: Frankfurt, lat: 50.11, lon: 8.68}
  - {id: Hamburg, lat: 53.55, lon: 9.99}
  - {id: Berlin, lat: 52.52, lon: 13.40}
  - {id: Munich, lat: 48.14, lon: 11.58}
  - {id: Zurich, lat: 47.38, lon: 8.54}
  - {id: Milan, lat: 45.46, lon: 9.19}
  - {id: Marseille, lat: 43.30, lon: 5.37}
  - {id: Barcelona, lat: 41.39, lon: 2.17}
  - {id: Madrid, lat: 40.42, lon: -3.70}
  - {id: Lisbon, lat: 38.72, lon: -9.14}
  - {id: Bordeaux, lat: 44.84, lon: -0.58}
  - {id: Vienna, lat: 48.21, lon: 16.37}
  - {id: Prague, lat: 50.08, lon: 14.44}
  - {id: Warsaw, lat: 52.23, lon: 21.01}
  - {id: Budapest, lat: 47.50, lon: 19.04}
  - {id: Zagreb, lat: 45.81, lon: 15.98}
  - {id: Copenhagen, lat: 55.68, lon: 12.57}
  - {id: Stockholm, lat: 59.33, lon: 18.07}
  - {id: Oslo, lat: 59.91, lon: 10.75}

links: # the metric is the distance in units of 50 km
  - {id: lon-ams, from: London, to: Amsterdam, capacity: 500, metric: 7, srlg: [north-sea]}
  - {id: lon-par, from: London, to: Paris, capacity: 400, metric: 7, srlg: [channel]}
  - {id: lon-bru, from: London, to: Brussels, capacity: 300, metric: 6, srlg: [channel]}
  - {id: lon-dub, from: London, to: Dublin, capacity: 100, metric: 9}
  - {id: dub-ams, from: Dublin, to: Amsterdam, capacity: 100, metric: 15, srlg: [north-sea]}
  - {id: ams-fra, from: Amsterdam, to: Frankfurt, capacity: 800, metric: 7}
  - {id: ams-bru, from: Amsterdam, to: Brussels, capacity: 400, metric: 3}
  - {id: bru-par, from: Brussels, to: Paris, capacity: 400, metric: 5}
  - {id: par-fra, from: Paris, to: Frankfurt, capacity: 800, metric: 10}
  - {id: ams-ham, from: Amsterdam, to: Hamburg, capacity: 500, metric: 7}
  - {id: fra-ham, from: Frankfurt, to: Hamburg, capacity: 400, metric: 8}
  - {id: ham-ber, from: Hamburg, to: Berlin, capacity: 400, metric: 5}
  - {id: fra-prg, from: Frankfurt, to: Prague, capacity: 400, metric: 8}
  - {id: ber-prg, from: Berlin, to: Prague, capacity: 200, metric: 6}
  - {id: fra-muc, from: Frankfurt, to: Munich, capacity: 400, metric: 6}
  - {id: fra-zrh, from: Frankfurt, to: Zurich, capacity: 500, metric: 6}
  - {id: zrh-mil, from: Zurich, to: Milan, capacity: 400, metric: 4, srlg: [alps]}
  - {id: muc-mil, from: Munich, to: Milan, capacity: 300, metric: 7, srlg: [alps]}
  - {id: muc-vie, from: Munich, to: Vienna, capacity: 200, metric: 7}
  - {id: prg-vie, from: Prague, to: Vienna, capacity: 100, metric: 5}
  - {id: ber-waw, from: Berlin, to: Warsaw, capacity: 100, metric: 10}
  - {id: prg-waw, from: Prague, to: Warsaw, capacity: 100, metric: 10}
  - {id: par-mrs, from: Paris, to: Marseille, capacity: 400, metric: 13}
  - {id: mrs-mil, from: Marseille, to: Milan, capacity: 200, metric: 8}
  - {id: mrs-bcn, from: Marseille, to: Barcelona, capacity: 300, metric: 7}
  - {id: bcn-mad, from: Barcelona, to: Madrid, capacity: 200, metric: 10}
  - {id: par-bod, from: Paris, to: Bordeaux, capacity: 300, metric: 10}
  - {id: bod-mad, from: Bordeaux, to: Madrid, capacity: 300, metric: 11}
  - {id: mad-lis, from: Madrid, to: Lisbon, capacity: 10, metric: 10}
  - {id: bod-lis, from: Bordeaux, to: Lisbon, capacity: 20, metric: 20}
  - {id: vie-bud, from: Vienna, to: Budapest, capacity: 10, metric: 4}
  - {id: bud-zag, from: Budapest, to: Zagreb, capacity: 20, metric: 6}
  - {id: zag-mil, from: Zagreb, to: Milan, capacity: 20, metric: 11}
  - {id: ham-cph, from: Hamburg, to: Copenhagen, capacity: 200, metric: 6}
  - {id: cph-sto, from: Copenhagen, to: Stockholm, capacity: 100, metric: 10}
  - {id: ber-sto, from: Berlin, to: Stockholm, capacity: 100, metric: 16}
  - {id: cph-osl, from: Copenhagen, to: Oslo, capacity: 20, metric: 10}
  - {id: osl-sto, from: Oslo, to: Stockholm, capacity: 20, metric: 8}

demands: # busy-hour loads
  - {id: fra-to-lon, from: Frankfurt, to: London, load: 108}
  - {id: fra-to-dub, from: Frankfurt, to: Dublin, load: 17}
  - {id: fra-to-ams, from: Frankfurt, to: Amsterdam, load: 48}
  - {id: fra-to-bru, from: Frankfurt, to: Brussels, load: 29}
  - {id: fra-to-par, from: Frankfurt, to: Paris, load: 96}
  - {id: fra-to-ham, from: Frankfurt, to: Hamburg, load: 31}
  - {id: fra-to-ber, from: Frankfurt, to: Berlin, load: 41}
  - {id: fra-to-muc, from: Frankfurt, to: Munich, load: 34}
  - {id: fra-to-zrh, from: Frankfurt, to: Zurich, load: 22}
  - {id: fra-to-mil, from: Frankfurt, to: Milan, load: 43}
  - {id: fra-to-mrs, from: Frankfurt, to: Marseille, load: 22}
  - {id: fra-to-bcn, from: Frankfurt, to: Barcelona, load: 29}
  - {id: fra-to-mad, from: Frankfurt, to: Madrid, load: 38}
  - {id: fra-to-lis, from: Frankfurt, to: Lisbon, load: 1.9}
  - {id: fra-to-bod, from: Frankfurt, to: Bordeaux, load: 9.6}
  - {id: fra-to-vie, from: Frankfurt, to: Vienna, load: 22}
  - {id: fra-to-prg, from: Frankfurt, to: Prague, load: 14}
  - {id: fra-to-waw, from: Frankfurt, to: Warsaw, load: 23}
  - {id: fra-to-bud, from: Frankfurt, to: Budapest, load: 2}
  - {id: fra-to-zag, from: Frankfurt, to: Zagreb, load: 0.8}
  - {id: fra-to-cph, from: Frankfurt, to: Copenhagen, load: 16}
  - {id: fra-to-sto, from: Frankfurt, to: Stockholm, load: 17}
  - {id: fra-to-osl, from: Frankfurt, to: Oslo, load: 1.8}
  - {id: ams-to-lon, from: Amsterdam, to: London, load: 72}
  - {id: ams-to-dub, from: Amsterdam, to: Dublin, load: 11}
  - {id: ams-to-bru, from: Amsterdam, to: Brussels, load: 19}
  - {id: ams-to-par, from: Amsterdam, to: Paris, load: 64}
  - {id: ams-to-fra, from: Amsterdam, to: Frankfurt, load: 48}
  - {id: ams-to-ham, from: Amsterdam, to: Hamburg, load: 21}
  - {id: ams-to-ber, from: Amsterdam, to: Berlin, load: 27}
  - {id: ams-to-muc, from: Amsterdam, to: Munich, load: 22}
  - {id: ams-to-zrh, from: Amsterdam, to: Zurich, load: 14}
  - {id: ams-to-mil, from: Amsterdam, to: Milan, load: 29}
  - {id: ams-to-mrs, from: Amsterdam, to: Marseille, load: 14}
  - {id: ams-to-bcn, from: Amsterdam, to: Barcelona, load: 19}
  - {id: ams-to-mad, from: Amsterdam, to: Madrid, load: 26}
  - {id: ams-to-lis, from: Amsterdam, to: Lisbon, load: 1.3}
  - {id: ams-to-bod, from: Amsterdam, to: Bordeaux, load: 6.4}
  - {id: ams-to-vie, from: Amsterdam, to: Vienna, load: 14}
  - {id: ams-to-prg, from: Amsterdam, to: Prague, load: 9.6}
  - {id: ams-to-waw, from: Amsterdam, to: Warsaw, load: 15}
  - {id: ams-to-bud, from: Amsterdam, to: Budapest, load: 1.4}
  - {id: ams-to-zag, from: Amsterdam, to: Zagreb, load: 0.6}
  - {id: ams-to-cph, from: Amsterdam, to: Copenhagen, load: 10}
  - {id: ams-to-sto, from: Amsterdam, to: Stockholm, load: 11}
  - {id: ams-to-osl, from: Amsterdam, to: Oslo, load: 1.2}
  - {id: par-to-lon, from: Paris, to: London, load: 54}
  - {id: par-to-dub, from: Paris, to: Dublin, load: 8.4}
  - {id: par-to-ams, from: Paris, to: Amsterdam, load: 24}
  - {id: par-to-bru, from: Paris, to: Brussels, load: 14}
  - {id: par-to-fra, from: Paris, to: Frankfurt, load: 36}
  - {id: par-to-ham, from: Paris, to: Hamburg, load: 16}
  - {id: par-to-ber, from: Paris, to: Berlin, load: 20}
  - {id: par-to-muc, from: Paris, to: Munich, load: 17}
  - {id: par-to-zrh, from: Paris, to: Zurich, load: 11}
  - {id: par-to-mil, from: Paris, to: Milan, load: 22}
  - {id: par-to-mrs, from: Paris, to: Marseille, load: 11}
  - {id: par-to-bcn, from: Paris, to: Barcelona, load: 14}
  - {id: par-to-mad, from: Paris, to: Madrid, load: 19}
  - {id: par-to-lis, from: Paris, to: Lisbon, load: 1}
  - {id: par-to-bod, from: Paris, to: Bordeaux, load: 4.8}
  - {id: par-to-vie, from: Paris, to: Vienna, load: 11}
  - {id: par-to-prg, from: Paris, to: Prague, load: 7.2}
  - {id: par-to-waw, from: Paris, to: Warsaw, load: 11}
  - {id: par-to-bud, from: Paris, to: Budapest, load: 1}
  - {id: par-to-zag, from: Paris, to: Zagreb, load: 0.4}
  - {id: par-to-cph, from: Paris, to: Copenhagen, load: 7.8}
  - {id: par-to-sto, from: Paris, to: Stockholm, load: 8.4}
  - {id: par-to-osl, from: Paris, to: Oslo, load: 0.9}
  - {id: lon-to-fra, from: London, to: Frankfurt, load: 40}
  - {id: lon-to-ams, from: London, to: Amsterdam, load: 55}
  - {id: lon-to-par, from: London, to: Paris, load: 35}
  - {id: lon-to-dub, from: London, to: Dublin, load: 12}
  - {id: mil-to-fra, from: Milan, to: Frankfurt, load: 14}
  - {id: mad-to-par, from: Madrid, to: Paris, load: 11}
  - {id: mad-to-lis, from: Madrid, to: Lisbon, load: 0.8}
  - {id: sto-to-osl, from: Stockholm, to: Oslo, load: 0.9}
  - {id: vie-to-bud, from: Vienna, to: Budapest, load: 0.7}
  - {id: mrs-to-fra, from: Marseille, to: Frankfurt, load: 30}
  - {id: waw-to-fra, from: Warsaw, to: Frankfurt, load: 8}
  - {id: lon-to-mad, from: London, to: Madrid, load: 6}
  - {id: lon-to-mil, from: London, to: Milan, load: 5}
  - {id: ber-to-lon, from: Berlin, to: London, load: 4}
  - {id: mad-to-dub, from: Madrid, to: Dublin, load: 1.5}
  - {id: mad-to-ber, from: Madrid, to: Berlin, load: 2}
  - {id: dub-to-par, from: Dublin, to: Paris, load: 6}
  - {id: lon-to-ber, from: London, to: Berlin, load: 7}
  - {id: mil-to-ams, from: Milan, to: Amsterdam, load: 3}
