# How `inventory plan` ranks and repairs. EVERY FIGURE HERE IS AN ASSUMPTION: a model-written
# starting value, not taken from a standard or a quotation. Put your own in a data folder.
# Repair shares, the chances of emergency works and the discount rate are those of prices.yaml.
# The model, and the grade that a repair restores, are those of deterioration/forecast.yaml.
format_version: 2

# A poor bridge always has an alert. So has one of these statuses, if a repair would improve it.
alert_statuses: [closed]

# By scale, the best state in which a bridge is replaced and not repaired. Element states are left
# out, since one bad bearing puts a whole bridge in CS4.
replace_from: {korean: E, nbi: "2"}

# A scour-critical bridge has an alert too. Protecting its foundations costs this share of replacement.
scour_share: 0.1

# A bridge is named for a repair only in a year in which it needs one with at least this chance.
due_chance: 0.5

# What is not stated is taken as this quantile of the inventory's stated values, and never as less
# than the sizes here or the traffic, trucks and detour of the prices.
unknown: {quantile: 0.75, length_m: 40, width_m: 10}

stale_years: 5     # ratings that are older than the newest by more than this are counted
least_fitted: 200  # the fewest records of histories that are fitted, on another scale than the model's
other_models: [nbi]  # for inventories on their scale that have no such histories

# Sizes count pairs of bridge and year. No limit is one of time, so every run gives the same plan.
search:
  gap: 0.0001   # the search stops this close to its bound
  pairs: 6000   # like bridges are merged down to about this size, to price each year's money
  exact: 450    # up to this size, the integer programme takes the whole problem
  choices: 250  # beyond it, only this many of the closest decisions; 0 leaves the programme out
  nodes: 50     # the most that it searches

# The currency of each scale's inventories. Other scales take that of prices.yaml.
currency_of_scale: {nbi: USD, element: USD}

# Prices in further currencies, in the form of prices.yaml. Its own currency is never read here.
currencies:
  USD:
    price_year: 2025
    source:
      en: assumptions that an AI model wrote, not quotations
      ko: 견적이 아닌, AI 모델이 작성한 가정값
    bridge: {price: 4000, days: 240}
    road_users:
      daily_traffic: 5000
      truck_share: 0.15
      detour_km: 10
      speed_kmh: 60
      lane_delay_minutes: 2
      car: {per_hour: 30, per_km: 0.3}
      truck: {per_hour: 40, per_km: 0.8}
      socio_economic: 0.5
