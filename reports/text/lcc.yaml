# The design study of a steel girder.
kind_evaluation: {en: Life-cycle cost evaluation, ko: 생애주기비용 평가 보고서}
kind_optimum: {en: Life-cycle optimum design, ko: 생애주기비용 최적설계 보고서}
box_bridge: {en: "Composite steel box girder, {spans} m", ko: "강합성 박스거더교, {spans} m"}
plate_bridge: {en: "Composite steel plate girder, {spans} m", ko: "강합성 플레이트거더교, {spans} m"}
written: {en: "Wrote {file}", ko: "저장함: {file}"}
searching_initial:
  en: "least initial cost at {ratio:percent} of the allowable stress"
  ko: "허용응력의 {ratio:percent}에서 초기비용 최적설계"
searching_total: {en: least life-cycle cost, ko: 생애주기비용 최적설계}

# Limits
in_group: {en: "{check}, {part}, group “{place}”", ko: "설계그룹 {place} {part} {check}"}
in_span: {en: "{check}, {part} {place}", ko: "제{place}{part} {check}"}
top_flange: {en: top flange, ko: 상부플랜지}
bottom_flange: {en: bottom flange, ko: 하부플랜지}
web: {en: web, ko: 복부판}
deck: {en: deck, ko: 바닥판}
span: {en: span, ko: 경간}
details: {en: welded details, ko: 용접상세}
stress: {en: stress, ko: 휨응력}
shear_stress: {en: shear stress, ko: 전단응력}
combined_stress: {en: combined stress, ko: 합성응력}
buckling: {en: buckling, ko: 좌굴}
buckling_under_the_wet_deck: {en: buckling under the wet deck, ko: 합성 전 좌굴}
slenderness: {en: slenderness, ko: 폭-두께비}
bracing: {en: bracing, ko: 고정점간 거리}
thickness_step: {en: thickness step, ko: 판두께 변화}
flexure: {en: flexure, ko: 휨}
shear: {en: shear, ko: 전단}
deflection: {en: deflection, ko: 처짐}
fatigue: {en: fatigue, ko: 피로}
strength: {en: strength, ko: 강도}
flexure_reliability: {en: reliability in flexure, ko: 휨 신뢰도}
shear_reliability: {en: reliability in shear, ko: 전단 신뢰도}
deflection_reliability: {en: reliability in deflection, ko: 처짐 신뢰도}
fatigue_reliability: {en: reliability in fatigue, ko: 피로 신뢰도}

# Result
result_title: {en: Result, ko: 검토 결과}
case_line:
  en: "The study covers {years} years, with the traffic “{traffic}” and the environment {environment}. Costs are in {currency} of {year}, discounted at {discount_rate:percent2}."
  ko: "분석기간 {years}년, 교통량 {traffic}, 부식환경 {environment}, 할인율 {discount_rate:percent2}, {year}년 {currency} 가격 기준."
feasible_line:
  en: "The design meets every limit. Its tightest check is {limit}, at {ratio:percent1}."
  ko: "모든 제약조건을 만족함. 가장 불리한 검토 항목은 {limit}이며 한계값의 {ratio:percent1}임."
infeasible_line:
  en: "The design does NOT meet every limit. {failure}"
  ko: "만족하지 못하는 제약조건이 있음. {failure}"
optimum_line:
  en: >-
    The design that is cheapest to build costs {more} more over its life than this optimum, and {less} less to
    build. The best design of the allowable-stress sweep is at {ratio}, and costs {sweep} more.
  ko: "초기비용 최적설계는 이 최적설계보다 초기비용이 {less} 적고 생애주기비용은 {more} 많음. 허용응력비를 달리한 설계 중에서는 {ratio}가 가장 유리하며 생애주기비용이 {sweep} 많음."
same_optimum_line:
  en: The design of least initial cost is also the cheapest over its life.
  ko: 초기비용 최적설계가 생애주기비용에서도 최적임.
designs_title: {en: "Designs: top flange / web / bottom flange by group (mm)", ko: "설계그룹별 상부플랜지/복부판/하부플랜지 두께(mm)"}
optimum: {en: Least life-cycle cost, ko: LCC 최적설계}
least_initial: {en: Least initial cost, ko: 초기비용 최적설계}
given: {en: As given, ko: 입력 설계}
at_ratio: {en: "{ratio:percent} of allowable", ko: "허용응력 {ratio:percent}"}
plates: {en: Top / web / bottom by group, ko: 그룹별 상부/복부/하부 두께}
web_height: {en: Web height, ko: 복부 높이}
group: {en: "Group “{name}”", ko: "설계그룹 {name}"}
steel_t: {en: Steel (t), ko: 강재 중량(t)}
painted: {en: Paint (m²), ko: 도장 면적(m²)}
limits_met: {en: Limits, ko: 제약조건}
passes: {en: met, ko: 만족}
fails: {en: not met, ko: 불만족}
in_unit: {en: "Costs are present values in {unit}.", ko: "비용은 현재가치이며 단위는 {unit}임."}

# The bridge
bridge_title: {en: Bridge and structural analysis, ko: 대상 교량 및 구조해석}
girders: {en: Girders, ko: 거더 수}
steel: {en: Steel, ko: 강종}
design_load: {en: Live load, ko: 활하중}
lanes_per_girder: {en: Lanes per girder, ko: 거더당 분담 차로}
deck_size: {en: Deck, ko: 바닥판}
flange_widths: {en: Flange width (mm), ko: 플랜지 폭(mm)}
fatigue_category: {en: Fatigue category, ko: 피로 상세범주}
opened: {en: Opened, ko: 개통 연도}
life: {en: Life (years), ko: 분석기간(년)}
envelope_figure: {en: Envelopes of one girder under dead and design load, ko: 고정하중과 설계활하중에 의한 거더의 단면력 포락선}
influence_figure: {en: Influence lines of moment, ko: 휨모멘트 영향선}
moment_axis: {en: Moment (kN·m), ko: 휨모멘트(kN·m)}
shear_axis: {en: Shear (kN), ko: 전단력(kN)}
deflection_axis: {en: Deflection (mm), ko: 처짐(mm)}
ordinate_axis: {en: kN·m for 1 kN, ko: 1 kN당 kN·m}
distance_axis: {en: Distance (m), ko: 거리(m)}
dead_load: {en: dead load, ko: 고정하중}
with_live_load: {en: with live load and impact, ko: 활하중·충격 포함}
checks_caption: {en: "Design checks: demand over limit, at the worst place", ko: 설계 검토(가장 불리한 위치의 한계값 대비 비율)}
check: {en: Check, ko: 검토 항목}
part: {en: Part, ko: 부위}
place: {en: Group or span, ko: 그룹·경간}
ratio: {en: Ratio, ko: 비율}

# Reliability
reliability_title: {en: Reliability over the life, ko: 시간이력 신뢰도}
reliability_line:
  en: >-
    In {years} years corrosion takes {depth} mm from an exposed face (standard deviation {sd} mm), and the
    heaviest truck is expected to reach {load} times {reference}.
  ko: "{years}년 동안 노출면의 부식 깊이는 평균 {depth} mm(표준편차 {sd} mm)이고, 최대 활하중의 기댓값은 {reference}의 {load}배에 이름."
reliability_caption:
  en: "Each limit state at the place that is worst at the end"
  ko: "한계상태별로 최종 시점에 가장 불리한 위치의 신뢰도"
limit_state: {en: Limit state, ko: 한계상태}
first_beta: {en: β in year 1, ko: 1년차 β}
least_beta: {en: β at the end, ko: 최종 β}
target: {en: Target, ko: 목표}
lifetime_probability: {en: Probability over the life, ko: 누적파손확률}
reliability_figure:
  en: "Left: the least index of each limit state. Right: the greatest annual probability of a strength limit, by case"
  ko: "왼쪽: 한계상태별 최소 신뢰도지수. 오른쪽: 조건별 강도 한계상태의 최대 연 파손확률"
year_axis: {en: Years in service, ko: 공용 연수}
annual_axis: {en: Annual probability, ko: 연 파손확률}

# Costs
costs_title: {en: Life-cycle cost, ko: 생애주기비용}
present_value: {en: Present value, ko: 현재가치}
initial: {en: Initial cost, ko: 초기비용}
maintenance: {en: Maintenance, ko: 유지관리비용}
rehabilitation: {en: Rehabilitation, ko: 기대복구비용}
total: {en: Life-cycle cost, ko: 총 기대 LCC}
by_kind: {en: Rehabilitation by kind of cost, ko: 기대복구비용의 구성}
of_which_by_limit_state: {en: "of which, by limit state: {name}", ko: "한계상태별: {name}"}
of_which_by_kind: {en: "of which, by kind: {name}", ko: "비용 항목별: {name}"}
direct: {en: direct, ko: 직접복구}
accident: {en: accidents, ko: 교통사고}
road_user: {en: road users, ko: 도로이용자}
socio_economic: {en: socio-economic, ko: 사회·경제 손실}
costs_caption: {en: "Expected present cost ({unit})", ko: "기대비용의 현재가치(단위: {unit})"}
share: {en: Share, ko: 비율}
unit_caption: {en: "One rehabilitation, not discounted ({unit})", ko: "복구공사 1회의 비용(할인 전, 단위: {unit})"}
sum: {en: Sum, ko: 합계}
diverted: {en: Traffic diverted, ko: 우회율}
years_title: {en: Present cost by year, ko: 연도별 비용의 현재가치}
year: {en: Year, ko: 연차}
cumulative: {en: Running total, ko: 누계}
sensitivity_title: {en: Sensitivity, ko: 민감도 분석}
sensitivity_caption: {en: "The same design in other conditions ({unit})", ko: "조건을 달리한 같은 설계의 비용(단위: {unit})"}
traffic: {en: Traffic, ko: 교통량}
factor: {en: Traffic factor, ko: 배율}
environment: {en: Environment, ko: 부식환경}
discount_rate: {en: Discount rate, ko: 할인율}
strength_beta: {en: Strength β, ko: 강도 β}
sweep_title: {en: Allowable-stress sweep, ko: 허용응력비별 초기비용 최적설계}
sweep_caption: {en: "The least initial cost at each share of the allowable stress ({unit})", ko: "허용응력비별 설계와 비용(단위: {unit})"}
sweep_figure: {en: Cost against the share of the allowable stress, ko: 허용응력비에 따른 초기비용과 생애주기비용}
stress_ratio: {en: Allowable stress used, ko: 허용응력비}
basis_title: {en: Assumptions and inputs, ko: 가정 및 입력 자료}
files_caption: {en: Files and the first 16 digits of their SHA-256, ko: 사용한 파일과 SHA-256의 앞 16자리}
file: {en: File, ko: 파일}

# Warnings
check_fails: {en: "A limit is exceeded: {limit}, at {ratio:percent1}.", ko: "한계값 초과: {limit}, {ratio:percent1}."}
group_below:
  en: "The index of {state} in group {place} falls to {beta:beta}, below the target of {target:beta}."
  ko: "설계그룹 {place}의 {state} 신뢰도지수가 {beta:beta}까지 떨어져 목표값 {target:beta}에 미달함."
span_below:
  en: "The index of {state} in span {place} falls to {beta:beta}, below the target of {target:beta}."
  ko: "제{place}경간의 {state} 신뢰도지수가 {beta:beta}까지 떨어져 목표값 {target:beta}에 미달함."
sweep_stops:
  en: "No design is feasible at {ratio:percent} of the allowable stress or below: {limit}."
  ko: "허용응력의 {ratio:percent} 이하에서는 가능한 설계가 없음: {limit}."
given_fails: {en: "The file's own design is not feasible. {failure}", ko: "입력 설계는 제약조건을 만족하지 못함. {failure}"}
height_at_bound:
  en: "The web height of {height:num} mm is at the end of its range. A wider range may give a cheaper design."
  ko: "복부 높이 {height:num} mm는 지정한 범위의 한계값임. 범위를 넓히면 더 경제적인 설계가 나올 수 있음."

# Assumptions
assume_scope:
  en: "Costs are those of the steel girders and their paint, in {currency} of {year}. Deck, substructure and approach earthworks are left out."
  ko: "비용은 {year}년 {currency} 기준의 강거더와 도장에 대한 것임. 바닥판, 하부구조, 접속부 토공은 제외함."
assume_analysis:
  en: >-
    One straight girder is analysed with {lanes:figures} lanes on it. The steel alone carries the wet deck. Forces are
    found with the deck uncracked, and stresses under hogging with it cracked.
  ko: "{lanes:figures}개 차로를 분담하는 직선 거더 하나를 해석함. 바닥판 타설 하중은 강재가 단독으로 받음. 단면력은 비균열 단면으로, 부모멘트 구간의 응력은 균열 단면으로 구함."
assume_limits:
  en: >-
    Design limits and target indices are those of knowledge_base/lifecycle/design.yaml and the lcc file. Not all of the
    shipped ones were checked against the code. Torsion, temperature, shrinkage, splices, stiffener sizes and uplift are not checked.
  ko: 설계 한계값과 목표 신뢰도지수는 knowledge_base/lifecycle/design.yaml과 입력 파일의 값이며, 기본값 중 일부는 설계기준 원문과 대조하지 못했음. 비틀림, 온도, 건조수축, 이음, 보강재 단면, 받침의 부반력은 검토하지 않음.
assume_corrosion:
  en: >-
    Corrosion is simulated {samples:num} times. It takes the bottom flange and the lower quarter of the web, and at the
    supports the whole web. Repainting stops it, and lost steel stays lost.
    The probability of failing in flexure or shear is averaged over the simulated depths.
  ko: "부식은 {samples:num}회 모의했음. 하부플랜지와 복부판 아래 1/4, 지점부에서는 복부판 전체가 부식함. 재도장은 부식을 멈추지만 손실된 단면은 회복되지 않음. 휨·전단의 파손확률은 모의한 부식 깊이 전체에 대한 평균임."
assume_trucks:
  en: "A truck's effect is normal, with a mean of {mean:figures} and a standard deviation of {sd:figures} times {reference}. The heaviest acts in every lane."
  ko: "트럭 한 대의 하중효과는 {reference}의 평균 {mean:figures}배, 표준편차 {sd:figures}배인 정규분포로 봄. 최대 하중은 모든 차로에 작용함."
assume_fatigue:
  en: "Each truck in the near lane is one cycle of {share:figures} times the {reference} truck, with no fatigue limit."
  ko: "인접 차로의 트럭 한 대를 {reference} 트럭 {share:figures}배의 응력 반복 1회로 보며, 피로한계는 고려하지 않음."
assume_traffic:
  en: "Traffic stays at its level of {year} after that year."
  ko: "{year}년 이후의 교통량은 그해 수준을 유지함."
assume_events:
  en: Each design group that exceeds a strength limit counts as one rehabilitation. Fatigue counts a detail at every stiffener.
  ko: 강도 한계상태를 초과하는 설계그룹마다 복구공사 1회로 봄. 피로는 수직보강재마다 용접상세 1개소로 산정함.
assume_all_lanes:
  en: "Each truck is one cycle of the {reference} truck in every lane at once, with no fatigue limit."
  ko: "트럭 한 대를 전 차로에 동시 재하한 {reference} 트럭의 응력 반복 1회로 보며, 피로한계는 고려하지 않음."
paper_fatigue:
  en: "With fatigue_load: all_lanes, the fatigue stresses are about three times those of real traffic. Use this to compare with the paper, and not to design a bridge."
  ko: "fatigue_load: all_lanes에서는 피로 응력이 실제 교통의 약 3배임. 논문과의 비교용이며 교량 설계에 쓰면 안 됨."
each_stiffener:
  en: "one at each stiffener"
  ko: "수직보강재마다 1회"
assume_counts:
  en: "Rehabilitations for each design group that exceeds a limit: for strength, {strength}; for fatigue, {fatigue}."
  ko: "한계상태를 초과한 설계그룹당 복구공사 횟수는 강도 {strength}, 피로 {fatigue}임."
assume_indirect:
  en: "The file states the indirect cost of these works, the same in every year: {works}."
  ko: "다음 공사의 간접비용은 파일에 입력한 값을 매년 같게 적용함: {works}."
paper_strength:
  en: "With strength_model: paper, no plate buckles and deep corrosion is left out, so thin plates look safer than they are. Use this to compare with the paper, and not to design a bridge."
  ko: "strength_model: paper에서는 판의 좌굴과 깊은 부식을 고려하지 않아 얇은 판의 안전성이 과대평가됨. 논문과의 비교용이며 교량 설계에 쓰면 안 됨."
assume_moments:
  en: "Corrosion is simulated {samples:num} times. The corroded strength is taken as normal, with the mean and standard deviation of those simulations."
  ko: "부식은 {samples:num}회 추출하고, 부식된 강도는 그 평균과 표준편차를 갖는 정규분포로 봄."
paper_load:
  en: "In the reliability of flexure and shear, the trucks' effect is {factor:figures} times the girder's share. This overstates what stronger plates save."
  ko: "휨과 전단의 신뢰성 해석에서 트럭의 하중효과를 거더 분담분의 {factor:figures}배로 봄. 판 두께 증가의 절감 효과가 과대평가됨."
no_target:
  en: "No target index is checked for: {states}. A design that meets the other limits may still be unreliable."
  ko: "다음 한계상태는 목표 신뢰성지수를 검토하지 않음: {states}. 다른 제한을 만족해도 신뢰성이 부족할 수 있음."
