# Errors and warnings: capacity.
load_not_found:
  en: "the load at which the index reaches its target was not found"
  ko: "신뢰성지수가 목표값이 되는 하중을 찾지 못했습니다"
load_unsettled:
  en: the search for the load at which the index reaches its target did not converge
  ko: "신뢰성지수가 목표값이 되는 하중이 수렴하지 않습니다"
number_or_word:
  en: "should be a number or a word"
  ko: "숫자 또는 단어여야 합니다"
above_zero:
  en: "should be greater than 0, not {value}"
  ko: "0보다 커야 하는데 {value}입니다"
measured_or_records:
  en: "needs either 'measured:' or 'records:', and not both"
  ko: "'measured:'와 'records:' 중 하나만 있어야 합니다"
band_order:
  en: "'band_hz' needs the lower frequency first"
  ko: "'band_hz'에는 낮은 진동수를 먼저 쓰십시오"
material_scatters:
  en: "'material' needs a 'cov' above 0, because a material's strength always has some scatter"
  ko: "재료 강도에는 항상 편차가 있습니다. 'material'의 'cov'를 0보다 크게 쓰십시오"
per_load_and_cov:
  en: "'stress_per_load' and 'live_cov' go together; give both"
  ko: "'stress_per_load'와 'live_cov'는 함께 써야 합니다"
channel_or_per_load:
  en: "give 'channel' or 'stress_per_load', not both"
  ko: "'channel'과 'stress_per_load' 중 하나만 쓰십시오"
needs_impact:
  en: "'live_stress' needs 'impact', such as 0.3; write 0 if it is included"
  ko: "'live_stress'에는 0.3 같은 'impact'가 필요합니다. 이미 포함되었으면 0을 쓰십시오"
needs_live_stress:
  en: "'impact' and 'response_ratio' apply to 'live_stress', which is missing"
  ko: "'impact'와 'response_ratio'를 적용할 'live_stress'가 없습니다"
surfacing_part:
  en: "'surfacing_stress' is a part of 'dead_stress', and cannot be more"
  ko: "'surfacing_stress'는 'dead_stress'의 일부이므로 그보다 클 수 없습니다"
allowable_above:
  en: "'allowable_stress' cannot be more than 'strength'"
  ko: "'allowable_stress'는 'strength'보다 클 수 없습니다"
only_for_stress:
  en: "'buckling' and 'channel' are for an effect that is a stress"
  ko: "'buckling'과 'channel'은 효과가 응력일 때만 씁니다"
nothing_to_rate:
  en: "has nothing to rate: add 'elements:', or 'rating_factor' in 'service:'"
  ko: "평가할 것이 없습니다. 'elements:'를 추가하거나 'service:'에 'rating_factor'를 쓰십시오"
frequency_or_factor:
  en: "give 'frequency_hz' or 'damage_factor', not both"
  ko: "'frequency_hz'와 'damage_factor' 중 하나만 쓰십시오"
no_unit:
  en: "names no unit of {name}"
  ko: "{name}의 단위가 없습니다"
give_weight:
  en: "Give its weight as a number, in units.load. {load}"
  ko: "중량을 units.load 단위의 숫자로 쓰십시오. {load}"
unknown_load:
  en: "unknown design load {load!r}"
  ko: "알 수 없는 설계하중 {load!r}입니다"
no_file:
  en: "there is no file {name!r}"
  ko: "{name!r} 파일이 없습니다"
relative_to_file:
  en: "Name it relative to the capacity file."
  ko: "내하력 파일 기준의 상대 경로로 쓰십시오."
outside_folder:
  en: "{shown!r} is outside the bridge's folder"
  ko: "{shown!r}은(는) 교량 폴더 밖에 있습니다"
name_taken:
  en: "is the name of an earlier element"
  ko: "앞의 요소와 이름이 같습니다"
own_names:
  en: Give each element its own name.
  ko: "요소마다 다른 이름을 쓰십시오."
no_passages:
  en: "names a gauge, but there is no 'passages:' section"
  ko: "게이지를 지정했으나 'passages:' 항목이 없습니다"
give_live:
  en: "Give 'stress_per_load' and 'live_cov', or 'live_stress' and 'impact'."
  ko: "'stress_per_load'와 'live_cov', 또는 'live_stress'와 'impact'를 쓰십시오."
no_live:
  en: "has no live load effect"
  ko: "활하중 효과가 없습니다"
add_damage:
  en: "Add 'frequency_hz:', or 'damage_factor:' (1 for a span known to be intact)."
  ko: "'frequency_hz:' 또는 'damage_factor:'(손상이 없다고 확인된 경간은 1)를 추가하십시오."
no_damage_factor:
  en: "gives measured load effects but no damage factor"
  ko: "계측한 하중 효과는 있으나 손상계수가 없습니다"
no_clear_mode:
  en: "{file}: its records show no clear mode in common between {low:figures3} and {high:figures3} Hz, so there is no damage factor. Look at them with 'bridge-expert frequency', then set 'band_hz:' or give 'measured:'."
  ko: "{file}: {low:figures3}~{high:figures3} Hz에서 기록들이 일치하는 뚜렷한 모드가 없어 손상계수를 구할 수 없습니다. 'bridge-expert frequency'로 확인한 뒤 'band_hz:' 또는 'measured:'를 쓰십시오."
name_gauge:
  en: "Name its gauge with 'channel:'. {names}"
  ko: "'channel:'로 게이지를 지정하십시오. {names}"
no_gauge:
  en: "the passages have no gauge {names!r}"
  ko: "통과 기록에 {names!r} 게이지가 없습니다"
give_channel:
  en: "Give an element 'channel:', one of {available}."
  ko: "요소에 'channel:'을 쓰십시오({available} 중 하나)."
unused:
  en: is not used by any element
  ko: "어느 요소도 사용하지 않습니다"
several_files:
  en: "matches more than one file"
  ko: "둘 이상의 파일과 일치합니다"
one_table: {en: "Name only one table.", ko: "표 하나를 지정하십시오."}
plain_rule:
  en: a rule for {name} must have only one term of {factor} as its condition, with no hedge and no weight
  ko: "{name}의 규칙은 가중치 없이 {factor}의 용어 하나만 읽어야 합니다"
rule_for_each:
  en: "needs a rule for each term of {factor}"
  ko: "{factor}의 용어마다 규칙이 필요합니다"
not_monotone:
  en: "a worse term of {factor} gives a better class"
  ko: "{factor}의 더 나쁜 용어가 더 좋은 등급을 줍니다"
best_first:
  en: "List terms best first, and check the rules."
  ko: "용어를 좋은 것부터 나열하고 규칙을 확인하십시오."
needs_variable:
  en: "needs {name!r}, from 1 to 10 and with {levels} terms"
  ko: "범위가 1~10이고 용어가 {levels}개인 {name!r}이(가) 필요합니다"
compare_shipped:
  en: "Compare it with the shipped file."
  ko: "기본 제공 파일과 비교하십시오."
unknown_term:
  en: "unknown term {given!r}"
  ko: "알 수 없는 용어 {given!r}입니다"
factor_itself:
  en: "A number here is the factor itself, such as 0.9. It is not a class from 1 to 5."
  ko: "숫자는 척도상의 위치가 아니라 0.9 같은 계수 자체입니다."
factor_range:
  en: "{given:figures} is not between 0 and {most:figures}"
  ko: "{given:figures}은(는) 0~{most:figures} 범위를 벗어납니다"
must_not_rise:
  en: "must not rise: list the best first"
  ko: "값이 커지면 안 됩니다. 좋은 것부터 나열하십시오"
