# An invented fibre access network, downstream in the busy hour: a core link feeds two aggregation
# switches, each switch three exchanges, and each exchange its shared GPON access links. Try:
#   ./headroom solve examples/fibre-access.yaml
#   ./headroom approximations examples/fibre-access.yaml --demand dunmore-3
name: fibre-access
unit: Mbit/s

targets: {congestion: 0.01, throughput: 95%}

tiers:
  - {id: basic, peak: 50, share: 0.25}
  - {id: family, peak: 300, share: 0.45}
  - {id: gigabit, peak: 1G, share: 0.30}

links:
  - {id: core, from: internet, to: core, capacity: 40G}
  - {id: north, from: core, to: north, capacity: 25G}
  - {id: south, from: core, to: south, capacity: 25G}
  - {id: ashford, from: north, to: ashford, capacity: 10G}
  - {id: brookvale, from: north, to: brookvale, capacity: 10G}
  - {id: castleton, from: north, to: castleton, capacity: 10G}
  - {id: dunmore, from: south, to: dunmore, capacity: 10G}
  - {id: elmstead, from: south, to: elmstead, capacity: 10G}
  - {id: fairhaven, from: south, to: fairhaven, capacity: 10G}
  - {id: ashford-pon-1, from: ashford, to: ashford-1, capacity: 2.488G}
  - {id: ashford-pon-2, from: ashford, to: ashford-2, capacity: 2.488G}
  - {id: ashford-pon-3, from: ashford, to: ashford-3, capacity: 2.488G}
  - {id: ashford-pon-4, from: ashford, to: ashford-4, capacity: 2.488G}
  - {id: ashford-pon-5, from: ashford, to: ashford-5, capacity: 2.488G}
  - {id: ashford-pon-6, from: ashford, to: ashford-6, capacity: 2.488G}
  - {id: brookvale-pon-1, from: brookvale, to: brookvale-1, capacity: 2.488G}
  - {id: brookvale-pon-2, from: brookvale, to: brookvale-2, capacity: 2.488G}
  - {id: brookvale-pon-3, from: brookvale, to: brookvale-3, capacity: 2.488G}
  - {id: brookvale-pon-4, from: brookvale, to: brookvale-4, capacity: 2.488G}
  - {id: brookvale-pon-5, from: brookvale, to: brookvale-5, capacity: 2.488G}
  - {id: brookvale-pon-6, from: brookvale, to: brookvale-6, capacity: 2.488G}
  - {id: brookvale-pon-7, from: brookvale, to: brookvale-7, capacity: 2.488G}
  - {id: brookvale-pon-8, from: brookvale, to: brookvale-8, capacity: 2.488G}
  - {id: castleton-pon-1, from: castleton, to: castleton-1, capacity: 2.488G}
  - {id: castleton-pon-2, from: castleton, to: castleton-2, capacity: 2.488G}
  - {id: castleton-pon-3, from: castleton, to: castleton-3, capacity: 2.488G}
  - {id: castleton-pon-4, from: castleton, to: castleton-4, capacity: 2.488G}
  - {id: castleton-pon-5, from: castleton, to: castleton-5, capacity: 2.488G}
  - {id: dunmore-pon-1, from: dunmore, to: dunmore-1, capacity: 2.488G}
  - {id: dunmore-pon-2, from: dunmore, to: dunmore-2, capacity: 2.488G}
  - {id: dunmore-pon-3, from: dunmore, to: dunmore-3, capacity: 2.488G}
  - {id: dunmore-pon-4, from: dunmore, to: dunmore-4, capacity: 2.488G}
  - {id: dunmore-pon-5, from: dunmore, to: dunmore-5, capacity: 2.488G}
  - {id: dunmore-pon-6, from: dunmore, to: dunmore-6, capacity: 2.488G}
  - {id: dunmore-pon-7, from: dunmore, to: dunmore-7, capacity: 2.488G}
  - {id: dunmore-pon-8, from: dunmore, to: dunmore-8, capacity: 2.488G}
  - {id: elmstead-pon-1, from: elmstead, to: elmstead-1, capacity: 2.488G}
  - {id: elmstead-pon-2, from: elmstead, to: elmstead-2, capacity: 2.488G}
  - {id: elmstead-pon-3, from: elmstead, to: elmstead-3, capacity: 2.488G}
  - {id: elmstead-pon-4, from: elmstead, to: elmstead-4, capacity: 2.488G}
  - {id: fairhaven-pon-1, from: fairhaven, to: fairhaven-1, capacity: 2.488G}
  - {id: fairhaven-pon-2, from: fairhaven, to: fairhaven-2, capacity: 2.488G}
  - {id: fairhaven-pon-3, from: fairhaven, to: fairhaven-3, capacity: 2.488G}
  - {id: fairhaven-pon-4, from: fairhaven, to: fairhaven-4, capacity: 2.488G}
  - {id: fairhaven-pon-5, from: fairhaven, to: fairhaven-5, capacity: 2.488G}
  - {id: fairhaven-pon-6, from: fairhaven, to: fairhaven-6, capacity: 2.488G}
  - {id: fairhaven-pon-7, from: fairhaven, to: fairhaven-7, capacity: 2.488G}

demands:
  - {id: ashford-1, from: internet, to: ashford-1, load: 350, flowSize: 25 MB}
  - {id: ashford-2, from: internet, to: ashford-2, load: 310, flowSize: 25 MB}
  - {id: ashford-3, from: internet, to: ashford-3, load: 390, flowSize: 25 MB}
  - {id: ashford-4, from: internet, to: ashford-4, load: 320, flowSize: 25 MB}
  - {id: ashford-5, from: internet, to: ashford-5, load: 300, flowSize: 25 MB}
  - {id: ashford-6, from: internet, to: ashford-6, load: 390, flowSize: 25 MB}
  - {id: brookvale-1, from: internet, to: brookvale-1, load: 560, flowSize: 25 MB}
  - {id: brookvale-2, from: internet, to: brookvale-2, load: 530, flowSize: 25 MB}
  - {id: brookvale-3, from: internet, to: brookvale-3, load: 520, flowSize: 25 MB}
  - {id: brookvale-4, from: internet, to: brookvale-4, load: 360, flowSize: 25 MB}
  - {id: brookvale-5, from: internet, to: brookvale-5, load: 1150, flowSize: 25 MB}
  - {id: brookvale-6, from: internet, to: brookvale-6, load: 380, flowSize: 25 MB}
  - {id: brookvale-7, from: internet, to: brookvale-7, load: 340, flowSize: 25 MB}
  - {id: brookvale-8, from: internet, to: brookvale-8, load: 330, flowSize: 25 MB}
  - {id: castleton-1, from: internet, to: castleton-1, load: 270, flowSize: 25 MB}
  - {id: castleton-2, from: internet, to: castleton-2, load: 430, flowSize: 25 MB}
  - {id: castleton-3, from: internet, to: castleton-3, load: 410, flowSize: 25 MB}
  - {id: castleton-4, from: internet, to: castleton-4, load: 400, flowSize: 25 MB}
  - {id: castleton-5, from: internet, to: castleton-5, load: 400, flowSize: 25 MB}
  - {id: dunmore-1, from: internet, to: dunmore-1, load: 430, flowSize: 25 MB}
  - {id: dunmore-2, from: internet, to: dunmore-2, load: 480, flowSize: 25 MB}
  - {id: dunmore-3, from: internet, to: dunmore-3, load: 1450, flowSize: 25 MB}
  - {id: dunmore-4, from: internet, to: dunmore-4, load: 630, flowSize: 25 MB}
  - {id: dunmore-5, from: internet, to: dunmore-5, load: 680, flowSize: 25 MB}
  - {id: dunmore-6, from: internet, to: dunmore-6, load: 680, flowSize: 25 MB}
  - {id: dunmore-7, from: internet, to: dunmore-7, load: 400, flowSize: 25 MB}
  - {id: dunmore-8, from: internet, to: dunmore-8, load: 580, flowSize: 25 MB}
  - {id: elmstead-1, from: internet, to: elmstead-1, load: 420, flowSize: 25 MB}
  - {id: elmstead-2, from: internet, to: elmstead-2, load: 380, flowSize: 25 MB}
  - {id: elmstead-3, from: internet, to: elmstead-3, load: 300, flowSize: 25 MB}
  - {id: elmstead-4, from: internet, to: elmstead-4, load: 370, flowSize: 25 MB}
  - {id: fairhaven-1, from: internet, to: fairhaven-1, load: 310, flowSize: 25 MB}
  - {id: fairhaven-2, from: internet, to: fairhaven-2, load: 540, flowSize: 25 MB}
  - {id: fairhaven-3, from: internet, to: fairhaven-3, load: 520, flowSize: 25 MB}
  - {id: fairhaven-4, from: internet, to: fairhaven-4, load: 430, flowSize: 25 MB}
  - {id: fairhaven-5, from: internet, to: fairhaven-5, load: 360, flowSize: 25 MB}
  - {id: fairhaven-6, from: internet, to: fairhaven-6, load: 530, flowSize: 25 MB}
  - {id: fairhaven-7, from: internet, to: fairhaven-7, load: 440, flowSize: 25 MB}
