# Load-carrying capacity: the chapter, the command's output, warnings and assumptions.
title: {en: Load-carrying capacity, ko: 내하력 평가}
label: {en: Capacity, ko: 내하력}
line:
  en: "Rating factor {rf} ({method}). {limit}"
  ko: "내하율 {rf}({method}). {limit}"
line_limit: {en: "Limit loads to {limit:size} {unit}.", ko: "하중을 {limit:size} {unit} 이하로 제한."}
line_close: {en: "No live load can be allowed.", ko: "통행 불가."}
line_free: {en: "No load limit is needed.", ko: "하중 제한 불필요."}
limit:
  en: "Limit loads to {limit:size} {unit} until the span is strengthened. The design load is {design:size} {unit}; the limit is set by the rating for {method}."
  ko: "보강 전까지 통행 하중을 {limit:size} {unit} 이하로 제한해야 함. 설계하중은 {design:size} {unit}이며, 제한값은 {method} 결과에 따름."
close:
  en: "The rating for {method} leaves no capacity for live load. Close the span to traffic until an engineer has reviewed it."
  ko: "{method} 결과 활하중에 대한 내하력이 없음. 책임기술자의 검토 전까지 통행을 금지해야 함."
origin:
  en: "the capacity rating at the design load (elements in series: {count})"
  ko: "설계하중에 대한 내하력 평가(직렬 요소 {count}개)"

method_equivalent: {en: equivalent capacity, ko: 등가내하력}
method_equivalent_computed: {en: "equivalent capacity, computed effects", ko: 등가내하력(해석 응답)}
method_working_stress: {en: working stress, ko: 허용응력법}
method_strength: {en: strength design, ko: 강도설계법}
method_lrfr_inventory: {en: LRFR inventory, ko: 하중저항계수법(상시)}
method_lrfr_operating: {en: LRFR operating, ko: 하중저항계수법(최대 허용)}
method_service: {en: service capacity, ko: 공용내하력}

safety_grade: {en: Safety grade, ko: 안전성평가 등급}
safety_factor: {en: "Safety factor {factor}", ko: "안전율 {factor}"}
rating_factor: {en: Rating factor, ko: 내하율}
load_limit: {en: Load limit, ko: 하중 제한}
no_limit: {en: None, ko: 없음}
design_load: {en: "Design load {load}", ko: "설계하중 {load}"}
beta_design: {en: β at the design load, ko: 설계하중에서의 β}
target: {en: "Target {target:figures}", ko: "목표 {target:figures}"}
safety_text:
  en: "The safety factor is {factor} ({element}, by {method}), which is grade {grade}."
  ko: "안전율은 {factor}({element}, {method})로 {grade}등급임."
safety_limited:
  en: "The span needs a load limit, so its safety grade is {grade} at best."
  ko: "통행하중 제한이 필요하므로 안전성평가 등급을 {grade}등급 이하로 봄."
safety_lowered:
  en: "The equivalent capacity is under the design load. Expressed as a safety factor it is {factor}, which lowers the safety grade to {grade}."
  ko: "등가내하력이 설계하중에 못 미치며, 이를 같은 방식으로 환산한 비 {factor}에 따라 안전성평가 등급을 {grade}등급으로 낮춤."

methods: {en: The methods compared, ko: 평가 방법별 내하력}
methods_note:
  en: "The rating factor is the capacity over the design load. The bold row governs. Grey rows are for comparison only."
  ko: "내하율은 내하력을 설계하중으로 나눈 값임. 굵은 행이 지배하며, 회색 행은 비교용임."
method: {en: Method, ko: 평가 방법}
capacity: {en: "Capacity ({unit})", ko: "내하력 ({unit})"}
load_class: {en: Load class, ko: 환산 하중}
weakest: {en: Weakest element, ko: 지배 요소}
governs: {en: governs, ko: 지배}
compared: {en: for comparison, ko: 비교용}

elements: {en: Elements at the design load, ko: 설계하중에서의 요소별 평가}
elements_note:
  en: "Live effects include impact. φc is the condition factor, from the member's grade. SF is the lower safety factor."
  ko: "활하중 효과는 충격을 포함함. φc는 부재 등급에 따른 상태계수이고, SF는 낮은 쪽 안전율임."
element: {en: Element, ko: 요소}
unit: {en: Unit, ko: 단위}
strength: {en: Strength, ko: 강도}
dead: {en: Dead, ko: 고정하중}
measured: {en: "Live, measured", ko: 활하중 실측}
computed: {en: "Live, computed", ko: 활하중 해석}
grade: {en: Grade, ko: 등급}
buckles: {en: "{name} (buckling)", ko: "{name}(좌굴)"}

monitoring: {en: Monitoring, ko: 계측 자료 분석}
spectrum:
  en: "A passage with its free decay, and the spectra of the records"
  ko: "통과 후의 자유진동과 기록별 스펙트럼"
records: {en: The fundamental frequency in each record, ko: 기록별 기본 고유진동수}
more_rows: {en: "{count:num} more are in the JSON document.", ko: "나머지 {count:num}개는 JSON 문서에 있음."}
regression:
  en: "Peak stress against equivalent design load. The band is two standard deviations."
  ko: "등가 설계하중과 최대 응력의 회귀분석(음영은 표준편차의 2배)"
regression_table: {en: "Weighted regression of the passages in {table}", ko: "{table}의 가중 회귀분석 결과"}
regression_note:
  en: "Stress in {stress}, load in {load}. The rating uses the line through the origin; a + b·x checks it."
  ko: "응력의 단위는 {stress}, 하중의 단위는 {load}임. 평가에는 원점을 지나는 직선을 쓰고, a + b·x는 검토용임."
conversion: {en: "Conversion factor of the {name}: m = {factor:factor} at {load:num1} {unit}.", ko: "{name}의 환산계수: {load:num1} {unit}에서 m = {factor:factor}."}
damage_given: {en: "The damage factor is given as {factor:factor}.", ko: "노후손상계수는 입력값 {factor:factor}임."}

equivalent: {en: Equivalent capacity, ko: 등가내하력}
equivalent_text:
  en: "The span's reliability index is {beta:beta} at the design load, and equals the target of {target:figures} at {capacity} {unit}. The weakest element at that load: {element}."
  ko: "설계하중에서 경간의 신뢰성지수는 {beta:beta}이고, {capacity} {unit}에서 목표값 {target:figures}에 이름. 이때의 지배 요소는 {element}임."
equivalent_none:
  en: "The span's reliability index is {beta:beta} at the design load. No load reaches the target of {target:figures}."
  ko: "설계하중에서 경간의 신뢰성지수는 {beta:beta}이고, 목표값 {target:figures}에 이르는 하중은 없음."
fitted:
  en: "The fitted curve P = {z}·exp(−{omega:figures3}β) {sign} {c} gives {capacity} {unit}."
  ko: "적합곡선 P = {z}·exp(−{omega:figures3}β) {sign} {c}에 따른 값은 {capacity} {unit}임."
fitted_straight:
  en: "The fitted curve is almost a straight line, so its constants are not given. It gives {capacity} {unit}."
  ko: "적합곡선이 거의 직선이어서 그 계수는 의미가 없으며, 이에 따른 값은 {capacity} {unit}임."
leaves:
  en: "These indices enter the fault tree: {members}."
  ko: "다음 신뢰성지수를 결함수에 반영함: {members}."
leaf: {en: "{label} {location} {beta:beta}", ko: "{label} {location} {beta:beta}"}
everywhere: {en: (all), ko: (전체)}
curve: {en: "Reliability index against load, and the sensitivity of the rating factor", ko: 하중에 따른 신뢰성지수와 내하율의 민감도}
load_axis: {en: "Load ({unit})", ko: "하중 ({unit})"}
beta_axis: {en: Reliability index β, ko: 신뢰성지수 β}
system: {en: System, ko: 시스템}
each_element: {en: Elements, ko: 요소}
fitted_curve: {en: Fitted curve, ko: 적합곡선}
at_design: {en: design load, ko: 설계하중}
sensitivity: {en: Sensitivity of the equivalent rating factor, ko: 등가내하율의 민감도}
sensitivity_note:
  en: "The damage factor is an estimate, and its scatter is assumed. It is never raised above 1."
  ko: "노후손상계수는 추정값이고 그 변동계수는 가정값임. 노후손상계수는 1을 넘지 않게 함."
varied_damage: {en: Damage factor, ko: 노후손상계수}
varied_cov: {en: C.o.v. of the damage factor, ko: 노후손상계수의 변동계수}
none_reached: {en: target not reached, ko: 목표 미달}

service: {en: Service capacity, ko: 공용내하력}
service_text:
  en: "Pn = {rf:factor2} × {design:size} × {correction:num3} = {capacity} {unit}. The class is {name} ({label}): the worst of class {rules} by the rules, {by_rf} by the rating factor and {by_pn} by Pn."
  ko: "Pn = {rf:factor2} × {design:size} × {correction:num3} = {capacity} {unit}. 판정등급은 규칙에 따른 {rules}, 내하율에 따른 {by_rf}, Pn에 따른 {by_pn} 가운데 가장 낮은 {name}({label})임."
class_by_words:
  en: "This class comes from the factors in the table, not from the computed capacity. It guides maintenance, and does not change the safety grade."
  ko: "이 판정은 계산된 내하력이 아니라 표의 보정인자에 따른 것으로, 유지관리의 필요를 나타내며 안전성평가 등급은 바꾸지 않음."
limit_stands: {en: "The load limit stands, whatever this class.", ko: "이 판정과 관계없이 하중 제한은 유지해야 함."}
factors: {en: The five factors, ko: 다섯 가지 보정인자}
factor: {en: Factor, ko: 보정인자}
term: {en: Term, ko: 언어변수}
value: {en: Value, ko: 값}
source: {en: Source, ko: 근거}
allows: {en: Class, ko: 판정}
origin_given: {en: given, ko: 입력}
origin_computed: {en: computed, ko: 계산}
origin_assessed: {en: from the grades, ko: 상태평가}
origin_assumed: {en: assumed, ko: 가정}

# Warnings
no_capacity:
  en: "No load reaches the target β = {target:figures}: under dead load alone the index is {beta:beta}. There is no capacity at that target."
  ko: "고정하중만으로도 신뢰성지수가 {beta:beta}에 그쳐 목표 β = {target:figures}에 이르는 하중이 없음. 이 목표에서는 내하력이 없음."
no_damage_factor:
  en: "No frequency or damage factor is given, so there is no equivalent capacity, and no index enters the fault tree."
  ko: "고유진동수나 노후손상계수가 없어 등가내하력을 구하지 않았으며, 결함수에 반영한 신뢰성지수도 없음."
above_computed:
  en: "{element}: the measured live effect is above the computed one, and replaces it in the conventional ratings."
  ko: "{element}: 실측 활하중 효과가 해석값보다 커서 기존 평가법에도 실측값을 적용함."
conflict:
  en: "The factors of the service capacity conflict: {best} allows class {best_class}, but {worst} only class {worst_class}. The worse counts."
  ko: "공용내하력 보정인자가 서로 상충함. {best} 기준은 {best_class} 등급, {worst} 기준은 {worst_class} 등급이며 낮은 쪽을 적용함."
appearance_better:
  en: "The appearance factor in the capacity file is better than the assessed grade {grade} implies."
  ko: "내하력 파일의 외관 보정계수가 상태평가 {grade}등급에 해당하는 값보다 좋음."
extrapolated:
  en: "The equivalent capacity is {times:num1} times the heaviest load measured ({load} {unit}). It assumes that stress stays in proportion to load."
  ko: "등가내하력이 계측된 최대 하중({load} {unit})의 {times:num1}배임. 응력이 하중에 계속 비례한다고 가정한 값임."
other_design_load:
  en: "The bridge's design load is {name} ({tonnes:figures} tf), but its capacity is rated against {load:size} {unit}."
  ko: "교량의 설계하중은 {name}({tonnes:figures} tf)이나, 내하율은 {load:size} {unit} 기준으로 구함."

# Assumptions
assume_governing:
  en: "The bridge's rating factor is the lowest of: {methods}. A load limit is that factor times the design load, rounded down, for vehicles with the design load's axle layout."
  ko: "교량의 내하율은 {methods} 가운데 최솟값임. 제한 하중은 여기에 설계하중을 곱해 내림한 값으로, 축 배치가 설계하중과 같은 차량을 기준으로 함."
assume_frequency:
  en: "The damage factor is the square of measured over intact frequency, at most 1. It takes the mass as unchanged and strength as falling with stiffness, and cannot see local damage."
  ko: "노후손상계수는 실측 진동수와 무손상 진동수의 비의 제곱(1 이하)임. 질량이 일정하고 강도가 강성에 비례한다고 보며, 국부 손상은 반영하지 못함."
assume_damage_given:
  en: "The damage factor is as given, and not measured."
  ko: "노후손상계수는 계측하지 않은 입력값임."
assume_distributions:
  en: "Indices are by FORM, with {resistance} resistance, {dead_load} dead load and {live_load} live load. A lognormal resistance gives much higher indices than a normal one."
  ko: "신뢰성지수는 FORM으로 구했으며, 저항은 {resistance}, 고정하중은 {dead_load}, 활하중은 {live_load}로 봄. 저항을 대수정규분포로 보면 정규분포일 때보다 지수가 크게 높아짐."
normal: {en: normal, ko: 정규분포}
lognormal: {en: lognormal, ko: 대수정규분포}
gumbel: {en: Gumbel, ko: 검벨분포}
weibull: {en: Weibull, ko: 와이블분포}
assume_spreads: {en: "Bias and coefficient of variation: {spreads}.", ko: "공칭비와 변동계수: {spreads}."}
spread: {en: "{name} {bias:figures} and {cov:figures}", ko: "{name} {bias:figures}/{cov:figures}"}
material: {en: material, ko: 재료강도}
damage: {en: damage factor, ko: 노후손상계수}
dead_load: {en: dead load, ko: 고정하중}
resistance_model: {en: resistance model, ko: 저항 모형}
fabrication: {en: fabrication, ko: 제작}
dead_model: {en: dead load analysis, ko: 고정하중 해석}
live_load: {en: computed live load, ko: 해석 활하중}
assume_series:
  en: "The span fails if any of its {count} elements does. Between elements, resistances are correlated by {resistance:figures} and loads by {load:figures}."
  ko: "요소 {count}개 가운데 하나라도 파괴되면 경간이 파괴되는 직렬 시스템으로 봄. 요소 간 상관계수는 저항 {resistance:figures}, 하중 {load:figures}임."
assume_one_passage:
  en: "A measured live effect is that of one passage, not the largest of a year, so its index is not an annual one."
  ko: "실측 활하중 효과는 연 최댓값이 아닌 1회 통과에 대한 값이므로, 신뢰성지수도 연간 값이 아님."
assume_elements:
  en: "Only the listed elements are rated. Fatigue, connections and the substructure are not, unless they are listed."
  ko: "표에 실은 요소만 평가함. 피로, 연결부, 하부구조는 표에 없으면 평가하지 않은 것임."
assume_load_factors:
  en: "Strength design uses the load factors for {traffic} that are usual in Korea, {dead:figures} D + {live:figures} L(1 + i). They are not compared with their source."
  ko: "강도설계법에는 국내에서 통용되는 {traffic} 하중계수 {dead:figures} D + {live:figures} L(1 + i)를 적용함. 원문과 대조하지 않은 값임."
road: {en: roads, ko: 도로교}
rail: {en: railways, ko: 철도교}
assume_road:
  en: "The kind of traffic is not given, and is taken to be road traffic."
  ko: "교통 종류가 입력되지 않아 도로교로 봄."
assume_lrfr:
  en: "LRFR uses {dead:figures} DC + {surfacing:figures} DW, a live load factor of {inventory:figures} (inventory) or {operating:figures} (operating), and a system factor of {system:figures}. The factors are second-hand from the AASHTO manual. The conventional ratings leave out the damage factor."
  ko: "하중저항계수법에는 {dead:figures} DC + {surfacing:figures} DW, 활하중계수 {inventory:figures}(상시)와 {operating:figures}(최대 허용), 시스템계수 {system:figures}의 값을 적용함. AASHTO 매뉴얼을 재인용한 값임. 기존 평가법에는 노후손상계수를 적용하지 않음."
assume_both_methods:
  en: "The design method is not given, so the safety factor is the lower of working stress and strength design."
  ko: "설계법이 입력되지 않아 허용응력법과 강도설계법 가운데 낮은 안전율을 적용함."
assume_allowable:
  en: "Where no allowable stress is given for steel, it is {share:figures} of the strength."
  ko: "허용응력이 입력되지 않은 강재는 강도의 {share:figures}배를 허용응력으로 봄."
assume_measured_live:
  en: "Where no live effect is computed, the conventional ratings use the measured mean at the design load, which is usually lower."
  ko: "해석 활하중 효과가 없는 요소는 설계하중에서의 실측 평균을 기존 평가법에 적용함. 이 값은 대개 해석값보다 작음."
assume_poor:
  en: "A member that has no grade, or is not wholly inspected, takes the condition factor {factor:figures}."
  ko: "등급이 없거나 일부를 점검하지 못한 부재에는 상태계수 {factor:figures}를 적용함."
assume_buckling:
  en: "Critical stresses follow the AISC (1999) rules for plate girders, with constants that are not checked against the specification."
  ko: "임계응력은 AISC(1999)의 판형 규정에 따르며, 그 상수는 원문과 대조하지 않음."
assume_service:
  en: "The rules of the service capacity, and the numbers that its words stand for, are starting values that an AI model wrote."
  ko: "공용내하력의 규칙과 언어변수에 대응하는 수치는 AI 모델이 작성한 초기값임."
assume_factor:
  en: "Not given, and assumed: {factor} is {term}."
  ko: "{factor} 항목이 입력되지 않아 '{term}' 단계로 가정함."
method_damaged:
  en: "strength cut by the damage factor"
  ko: "노후손상계수를 반영한 기본내하력"
by_scatter:
  en: "That shortfall comes from the scatter in the model (c.o.v. {cov:figures} for the damage factor). The measurements show no loss. It sets no load limit."
  ko: "이 부족분은 계측 결과가 아니라 노후손상계수의 가정한 변동계수({cov:figures})에서 비롯됨. 계측에서는 강성 저하가 없으므로 하중 제한에 반영하지 않음."
by_scatter_damaged:
  en: "Part of that shortfall comes from the assumed scatter of the damage factor (c.o.v. {cov:figures}). The rating with the strength cut by the damage factor counts in its place."
  ko: "이 부족분의 일부는 노후손상계수의 가정한 변동계수({cov:figures})에서 비롯됨. 대신 노후손상계수를 반영한 기본내하력을 적용함."
no_material:
  en: "An element names no material, so it takes the lower resistance factor, that of concrete. Give it 'material:'."
  ko: "재료가 지정되지 않은 요소에는 더 낮은 콘크리트의 강도감소계수를 적용함. 'material:'을 입력해야 함."
assume_concrete:
  en: "The element {element} is of concrete, with a resistance factor of {phi:figures}."
  ko: "요소 {element}은(는) 콘크리트로 보고 강도감소계수 {phi:figures}을(를) 적용함."
assume_no_surfacing:
  en: "No part of the dead load is given as surfacing, so LRFR applies its lower dead load factor to all of it."
  ko: "고정하중 중 포장 하중이 입력되지 않아 하중저항계수법에서 전부에 낮은 고정하중계수를 적용함."
assume_buckling_factor:
  en: "Where a flange can buckle, its allowable stress falls in the same ratio as its critical stress."
  ko: "좌굴이 지배하는 플랜지의 허용응력은 임계응력과 같은 비율로 낮춤."
ask_mode:
  en: "The measured frequency, {measured:num2} Hz, is far above the intact one, {intact:num2} Hz. Is it a higher mode? If not, correct 'intact:'."
  ko: "계측 진동수 {measured:num2} Hz가 건전 상태의 {intact:num2} Hz보다 훨씬 높음. 고차 모드가 아닙니까? 아니라면 'intact:'를 고치십시오."
ask_scatter:
  en: "The damage factor is {factor:num3}. With the assumed scatter the equivalent capacity is lower than the rating that counts. How uncertain is the factor? Give its c.o.v. under 'uncertainty: damage:'."
  ko: "노후손상계수가 {factor:num3}임. 가정한 변동성을 적용하면 등가내하력이 채택한 내하력보다 낮음. 이 계수의 불확실성은 얼마입니까? 'uncertainty: damage:'에 변동계수를 입력하십시오."
ask_design_load:
  en: "The bridge is built for {name} ({tonnes:figures} tf), but is rated only against {load:size} {unit}. Does it carry its own design load? Rate it against that."
  ko: "교량의 설계하중은 {name}({tonnes:figures} tf)이나 {load:size} {unit}에 대해서만 평가함. 설계하중에 대한 내하력이 있습니까? 그 하중으로 평가하십시오."
origin_held:
  en: "the capacity rating at the design load; a lower index of {beta:beta} is not used, because it rests on an assumed scatter"
  ko: "설계하중에 대한 내하력 평가. 더 낮은 지수 {beta:beta}은(는) 가정한 변동성에 따른 것이어서 이 값으로 제한함"
ask_stated_scatter:
  en: "The measurements show no loss, yet with the stated scatters (c.o.v. {cov:figures} for the damage factor) the equivalent capacity is under the design load. Do measurements support those scatters? If so, limit the load; if not, correct them."
  ko: "계측에서는 강성 저하가 없으나 입력한 변동성(노후손상계수의 변동계수 {cov:figures})을 적용하면 등가내하력이 설계하중에 못 미침. 이 변동성은 계측에 근거한 값입니까? 그렇다면 하중을 제한하고, 아니라면 값을 고치십시오."
lowered: {en: "The safety factor alone gives {grade}", ko: "안전율만으로는 {grade} 등급"}
