# Prices and risks for a bridge in service. EVERY FIGURE HERE IS AN ASSUMPTION: a model-written
# starting value of about the right size for Korea, not a quotation or an official unit price.
# The exceptions are marked "paper": Lee, Cho and Cha (2005), "Life-Cycle Cost-Effective Optimum
# Design of Steel Bridges Considering Environmental Stressors". Put your own in a data folder.
format_version: 2
currency: KRW
exchange: {USD: 1400}       # what one unit of another currency costs
scheme_currency: {us: USD}  # for a bridge that names no currency of its own
price_year: 2025
source:
  en: assumptions that an AI model wrote, not quotations
  ko: 견적이 아닌, AI 모델이 작성한 가정값
discount_rate: 0.04  # paper, Table 6

# A whole bridge, for each m² of deck, with demolition. Today's works never close it for longer.
bridge: {price: 4000000, days: 240}

# Replacing one member. `per` is a m² of the span's plan, a metre of the span, or a metre of the
# bridge's width. `days` is how long it takes. Work `on_roadway` closes a lane; replacing a
# load-bearing member closes the bridge. A kind that is not listed takes `other`.
members:
  deck: {price: 600000, per: plan, days: 40, on_roadway: true}
  girder: {price: 1000000, per: plan, days: 50}
  cross beam: {price: 100000, per: plan, days: 15}
  pavement: {price: 90000, per: plan, days: 4, on_roadway: true}
  drainage: {price: 170000, per: span, days: 3}
  railing: {price: 700000, per: span, days: 8, on_roadway: true}
  expansion joint: {price: 2500000, per: width, days: 4, on_roadway: true}
  bearing: {price: 4000000, per: width, days: 2}
  abutment: {price: 25000000, per: width, days: 60}
  pier: {price: 20000000, per: width, days: 60}
  foundation: {price: 25000000, per: width, days: 70}
  cable: {price: 600000, per: plan, days: 30}
  other: {price: 100000, per: plan, days: 15}

# By grade letter. `extent` is the share of a member's area that is treated where nothing was
# measured: about the middle of the guideline's band of damaged area, times `allowance`.
# `repair` is a repair's cost as a share of replacement where no method has a price, and for a whole
# bridge in a plan; it is near what the `usual` methods add up to on a girder bridge. `least` is the
# share below which no priced repair goes, however small the defect. `emergency` is the yearly chance
# of unplanned works, which make the member safe but no better. It is not a chance of collapse.
letters:
  A: {repair: 0.004, least: 0, extent: 0.005, emergency: 0}
  B: {repair: 0.01, least: 0, extent: 0.015, emergency: 0.0001}
  C: {repair: 0.04, least: 0.003, extent: 0.08, emergency: 0.002}
  D: {repair: 0.20, least: 0.03, extent: 0.25, emergency: 0.03}
  E: {repair: 0.50, least: 0.15, extent: 0.60, emergency: 0.2}
emergency_share: 0.5  # the cost and time of such works, as a share of replacement

# Preventive upkeep (washing, sealing, touching up) costs this share of replacement a year, and
# takes away this share of each year's chance of falling a grade. It helps down to `until`.
upkeep: {share: 0.003, slowing: 0.3, until: C}

# The methods of repairs.yaml: `per_m2`, `per_m`, `each`, or as a `share` of the member's replacement.
# One that is not listed, such as `investigate`, brings the cost up to the member's `usual` repair.
methods:
  monitor: {share: 0}
  cleaning: {per_m2: 15000}
  surface treatment: {per_m2: 70000}
  crack injection: {per_m2: 400000}  # 100,000 a metre; a crack counts as 0.25 m wide
  patching: {per_m2: 350000}
  rebar repair: {per_m2: 450000}
  waterproofing: {per_m2: 120000}
  desalination: {per_m2: 600000}
  touch-up painting: {per_m2: 60000}
  repainting: {per_m2: 250000}  # of plan area, under which lie several m² of steel
  crack sealing: {per_m2: 40000}
  pavement patching: {per_m2: 120000}
  slope repair: {per_m2: 250000}
  strengthening: {share: 0.40}
  tendon repair: {share: 0.25}
  steel plating: {share: 0.12}
  crack arrest: {share: 0.03}
  straightening: {share: 0.08}
  bolt renewal: {share: 0.02}
  bearing service: {share: 0.12}
  bearing replacement: {share: 1}
  seal replacement: {share: 0.2}
  joint replacement: {share: 1}
  resurfacing: {share: 1}
  part replacement: {share: 0.15}
  replacement: {share: 1}
  scour protection: {share: 0.15}
  underpinning: {share: 0.5}

# The method that a member is taken to need from each letter on, where its defects are not known:
# in later years, and today if it is only graded. By kind of member, or else by material.
# So later repairs cost what today's would for the same work.
usual:
  concrete: {A: surface treatment, C: patching, D: rebar repair, E: strengthening}
  steel: {A: touch-up painting, C: repainting, D: steel plating, E: strengthening}
  foundation: {A: surface treatment, C: patching, D: scour protection, E: underpinning}
  pavement: {A: crack sealing, C: pavement patching, D: resurfacing}
  expansion joint: {A: cleaning, C: seal replacement, D: joint replacement}
  bearing: {A: cleaning, C: bearing service, D: bearing replacement}
allowance: 1.5        # treated area over measured area
least_repair: 500000  # access and setting up, for any one member

uninspected: C          # the letter taken for a member that was not inspected
beyond_repair_from: E2  # as the actions of grades.yaml say
urgent: [immediate, emergency]  # the urgencies of grades.yaml whose repairs cannot wait

road_users:
  daily_traffic: 5000  # these three stand in where bridge.yaml gives none
  truck_share: 0.15
  detour_km: 10
  speed_kmh: 50
  lane_delay_minutes: 2  # for each vehicle, while a lane is closed
  car: {per_hour: 25000, per_km: 170}
  truck: {per_hour: 35000, per_km: 500}
  socio_economic: 0.5  # paper, for a small city: the region's loss over the road users'
