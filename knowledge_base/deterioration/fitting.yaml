# How deterioration models are fitted. The five-year bands are those of Oh and Kim (2004),
# "Probabilistic Prediction of Structural Performance for Rational Bridge Management Policy".
# All other figures are this product's starting values, not taken from a standard.
format_version: 2

band_years: 5
oldest_band: 101  # the last band starts no later than this age, and has no end

# What falls into a state does so at mid-year on average, so it has half a year to fall on.
onward: 0.5

# The least yearly chance of leaving a state. Poor bridges are repaired or removed before they
# are seen to get worse, so data understate their decline. 0.01 and 0.05 are mean stays of 100
# and 20 years. Table 2 of the paper leaves D with a chance of 0.07 to 0.14 from age 11 on.
floors:
  any_state: 0.01
  poor_state: 0.05
  falls_to_lift: 10  # falls seen out of a poor state, after which its own rate is believed

# Precisions of normal priors on the log-odds of leaving a state.
shrinkage: 1           # towards the rate over all states
group_shrinkage: 10    # of a group towards the fit to all bridges
snapshot_smoothing: 3  # between neighbouring age bands, in a fit to one year's ratings
least_group: 30        # bridges; a smaller group uses the fit to all bridges

# Bridges of one age share their codes, builders and repair programmes, so a snapshot is
# given the weight of no more than this many independent bridges.
snapshot_worth: 10000
# The observations that each row of a fit to a curve is worth, as a prior.
curve_worth: 50
# The age of every element, where one element file is fitted with no NBI file. It is the mean age
# of 17,950 bridges in FHWA's 2022 files for DC, DE, MD, OR, PR and RI (29 to 44 by state).
element_age: 41

# The chain that reads each bridge's own record. The values were chosen on Maryland's ratings up to
# 2011, Ontario's up to 2010 and Oregon's up to 2012.
records:
  # Precisions of normal priors on log-odds.
  state_smoothing: 2    # between neighbouring states
  index_smoothing: 5    # between neighbouring narrow bands of an index
  age_shrinkage: 0.5    # of the effect of an age, towards none
  factor_shrinkage: 10  # of the effect of a factor, towards none
  bias_shrinkage: 4     # of an inspector's bias, in states, towards none
  landing_worth: 5      # moves; where a state has fewer, they end as those of other states do
  # For an index, in widths of a state.
  least_repair: 0.6  # a smaller rise is scatter or regrading
  drop: 0.6          # a greater fall is a move of its own, with its own odds
  stray: 0.02        # the share of ratings that may be anything, such as typing errors

# Ways to fit rating histories, among which cross-validation chooses.
candidates:
  smoothing: [10, 100]
  error_years: [0, 2]  # a change of one state undone within this time is an inspector's error
  half_life: [null, 10]  # years after which an old interval counts half
  # The skill that each part must add to be kept. The index and the time in a state helped on the
  # ratings named above, often by more than a short cross-validation shows, so they must do harm to go.
  parts: {scatter: 0.005, index: -0.003, own_record: 0, traits: 0.002, components: 0, time_in_state: -0.003}
margin: 0.002  # of skill, by which a value must beat the first of its list
origins: 3     # earlier years up to which each is fitted, with 40% to 80% of the data before them
horizon: 10    # years scored after each of them
folds: 5       # of bridges, where the histories are too short for that
interval: 0.8  # the central interval whose coverage a back-test reports

traffic_bounds: [1000, 10000, 50000]  # vehicles a day, for fits grouped by traffic
