# Errors and warnings: design.
one_bridge_link:
  en: "mark exactly one link with 'bridge: true'"
  ko: "링크 하나에만 'bridge: true'를 쓰십시오"
shares_add_up:
  en: the shares of the trips must add up to 1
  ko: "통행 비율의 합은 1이어야 합니다"
not_converged:
  en: "FORM did not converge for {limit}. Check the sizes and loads."
  ko: "{limit}에서 FORM이 수렴하지 않았습니다. 치수와 하중을 확인하십시오."
last_check:
  en: "the best design that was found fails the full check, on {governing}"
  ko: "최적해가 최종 검토({governing})를 만족하지 못합니다"
add_optimize:
  en: "Add it, with the ranges 'web_height_mm', 'flange_mm' and 'web_mm'."
  ko: "'web_height_mm', 'flange_mm', 'web_mm'의 범위와 함께 추가하십시오."
missing:
  en: "is missing"
  ko: "항목이 없습니다"
none_feasible:
  en: "no design within the sizes of 'optimize:' passes every check. The nearest one fails on {limit}. Allow a wider range of sizes, or change the stiffeners, the steel or the target."
  ko: "'optimize:'의 치수 범위 안에 가능한 설계가 없습니다. 가장 가까운 설계는 {limit}을(를) 만족하지 못합니다. 범위를 넓히거나 보강재, 강종, 목표값을 바꾸십시오."
search_not_converged:
  en: "the search did not converge in {moves} steps; its tightest limit is {tightest}. Narrow the sizes of 'optimize:'."
  ko: "탐색이 {moves}단계 안에 수렴하지 않았습니다. 가장 엄격한 제한은 {tightest}입니다. 'optimize:'의 범위를 좁히십시오."
undefined:
  en: "not defined: {unknown}"
  ko: "정의되지 않았습니다: {unknown}"
box_or_plate:
  en: "give either 'box:' or 'plate:'"
  ko: "'box:'와 'plate:' 중 하나를 쓰십시오"
ribs_need_box:
  en: "ribs need a 'box:' with 'rib_height_mm' and 'rib_thickness_mm'"
  ko: "리브에는 'rib_height_mm'와 'rib_thickness_mm'가 있는 'box:'가 필요합니다"
same_group:
  en: "two groups have the same name"
  ko: "두 그룹의 이름이 같습니다"
stretch_order:
  en: "a stretch of group {name} must end after it starts"
  ko: "그룹 {name}의 구간은 끝이 시작보다 뒤여야 합니다"
gap:
  en: "no group covers the girder from {reached:figures} to {start:figures} m"
  ko: "거더의 {reached:figures}~{start:figures} m 구간에 그룹이 없습니다"
overlap:
  en: "group {name} overlaps another stretch at {start:figures} m"
  ko: "그룹 {name}이(가) {start:figures} m에서 다른 구간과 겹칩니다"
groups_end:
  en: "the groups end at {reached:figures} m, but the spans add up to {length_m:figures} m"
  ko: "그룹은 {reached:figures} m에서 끝나지만 경간의 합은 {length_m:figures} m입니다"
spacings:
  en: "{count} axles need {count2} spacings, not {count3}"
  ko: "축 {count}개에는 간격이 {count2}개 필요한데 {count3}개입니다"
one_range:
  en: "only one spacing may be a range; list the others as vehicles"
  ko: "간격 하나만 범위로 쓸 수 있습니다. 나머지는 별도 차량으로 나열하십시오"
years_rise:
  en: "'years' must rise"
  ko: "'years'는 증가해야 합니다"
counts_for_years:
  en: "{name} has {count} counts for {count2} years"
  ko: "{name}의 교통량은 {count}개인데 연도는 {count2}개입니다"
network_or_detour:
  en: "give either 'network:' or 'detour:'"
  ko: "'network:'와 'detour:' 중 하나를 쓰십시오"
least_most:
  en: "'{name}' must be [least, most], within {lowest} to {highest}"
  ko: "'{name}'은(는) {lowest}~{highest} 안의 [최소, 최대]여야 합니다"
as_fraction:
  en: "Give it as a fraction: 0.04 for 4%."
  ko: "비율로 쓰십시오(4%는 0.04)."
rate_range:
  en: "the discount rate {rate:figures} is not from 0 to {highest_rate}"
  ko: "할인율 {rate:figures}은(는) 0~{highest_rate} 범위를 벗어납니다"
mark_heavy:
  en: "Count the trucks, and mark their class 'heavy: true' under road_users."
  ko: "화물차 교통량을 쓰고 road_users에서 그 차종에 'heavy: true'를 표시하십시오."
no_heavy:
  en: "has no heavy vehicles, so nothing loads the girder"
  ko: "중차량이 없어 거더에 하중이 실리지 않습니다"
only_lanes:
  en: "the bridge has only {lanes} lanes"
  ko: "교량의 차로는 {lanes}개뿐입니다"
no_route:
  en: "no links join {start} and {end}"
  ko: "{start}와(과) {end}을(를) 잇는 링크가 없습니다"
misses_bridge:
  en: "the quickest route from {start} to {end} does not cross the bridge; check the links"
  ko: "{start}에서 {end}까지의 최단 경로가 교량을 지나지 않습니다. 링크를 확인하십시오"
no_detour:
  en: "with the bridge closed, no route joins {start} and {end}. Add the links of a detour, or close fewer lanes."
  ko: "교량을 차단하면 {start}와(과) {end}을(를) 잇는 경로가 없습니다. 우회로의 링크를 추가하거나 차단 차로를 줄이십시오."
roads_need_prices:
  en: a network or a detour needs 'accidents:', and a 'running_cost_per_km' for each class
  ko: "도로망이나 우회로에는 'accidents:'와 차종별 'running_cost_per_km'가 필요합니다"
no_indirect:
  en: "has no indirect cost for the traffic {tables}"
  ko: "교통량 {tables}의 간접비용이 없습니다"
give_indirect:
  en: "State it under 'indirect:' for every table, or describe a network or a detour."
  ko: "'indirect:'에 교통량 표마다 입력하거나 도로망 또는 우회로를 기술하십시오."
unknown_traffic:
  en: "unknown traffic table {name!r}"
  ko: "알 수 없는 교통량 표 {name!r}입니다"
unknown_environment:
  en: "unknown environment {name!r}"
  ko: "알 수 없는 부식환경 {name!r}입니다"
unknown_steel:
  en: "unknown steel {name!r}"
  ko: "알 수 없는 강종 {name!r}입니다"
unknown_category:
  en: "unknown category {name!r}"
  ko: "알 수 없는 피로상세 등급 {name!r}입니다"
unknown_load:
  en: "unknown load {name!r}"
  ko: "알 수 없는 하중 {name!r}입니다"
unknown_class:
  en: "unknown class {name!r}"
  ko: "알 수 없는 차종 {name!r}입니다"
