# The cost chapter.
title: {en: Costs and maintenance policy, ko: 보수비용 및 유지관리 전략}
label: {en: Costs, ko: 비용}
line:
  en: "Urgent repairs {urgent}, all repairs {total}; the best policy {best} over {years} years (assumed prices)."
  ko: "즉시 보수 {urgent}, 전체 보수 {total}, 최적 전략 {years}년간 {best} (가정 단가)."
line_partial:
  en: "Known repairs: {total} (urgent: {urgent}). The cost for the members not inspected ({count}) is unknown."
  ko: "확인된 보수 {total}(즉시 {urgent}). 미점검 부재 {count}개의 보수비는 알 수 없음."
line_unknown:
  en: "No repair is known, but members were not inspected ({count}), and what they need is unknown."
  ko: "확인된 보수는 없으나 미점검 부재 {count}개의 보수비는 알 수 없음."
unknown: {en: unknown, ko: 알 수 없음}
seen_only: {en: "inspected members only, {year} prices", ko: "점검한 부재에 한함, {year}년 가격"}
urgent_total: {en: Repairs that cannot wait, ko: 즉시 시행할 보수}
repairs_total: {en: All ranked repairs, ko: 전체 보수}
best_total: {en: "Best policy, {years} years", ko: "최적 전략({years}년)"}
present_value: {en: "expected, discounted at {rate}", ko: "기대 현재가치, 할인율 {rate}"}
at_prices: {en: "at {year} prices", ko: "{year}년 가격 기준"}
intro:
  en: >-
    These figures serve for planning and for comparing policies. They rest on the unit prices and
    risks stated at the end of this chapter, and are not an estimate for a contract.
  ko: 이 장의 금액은 계획 수립과 전략 비교를 위한 개략값임. 장 끝에 적은 단가와 위험도 가정에 근거하며, 공사 발주용 적산이 아님.

repairs_title: {en: Cost of the ranked repairs, ko: 보수 우선순위별 개략 공사비}
repairs_caption: {en: "Cost of each repair, in order of priority ({unit})", ko: "우선순위별 보수비용(단위: {unit})"}
no_repairs: {en: No repair is ranked today., ko: 현재 보수 대상 부재가 없음.}
rank: {en: Rank, ko: 순위}
member: {en: Member, ko: 부재}
grade: {en: Grade, ko: 등급}
basis: {en: Method and quantity, ko: 공법 및 물량}
cost: {en: Cost, ko: 비용}
this_year: {en: Best policy this year, ko: 금년 최적 조치}
by_area: {en: "{method}: {area} m² × {price}", ko: "{method}: {area} m² × {price}"}
by_measured_area: {en: "{method}: {area} m² (measured) × {price}", ko: "{method}: {area} m²(실측) × {price}"}
by_share: {en: "{method}: {share} of replacement", ko: "{method}: 교체비의 {share}"}
raised: {en: (minimum cost), ko: (최소 보수비 적용)}
whole_member: {en: "Beyond repair: replacement", ko: "보수 불능: 교체"}
more_repairs: {en: "{count} further repairs", ko: "그 밖의 보수 {count}건"}
total: {en: Total, ko: 합계}
repairs_note:
  en: "Bold repairs cannot wait. A quantity is the measured one with a margin, unless it is marked as estimated. Unit prices are in {currency}. A cost marked * is raised to the minimum cost of a repair. No cost exceeds replacement, and a deck's two faces count as one member in the total."
  ko: "굵은 글씨는 미룰 수 없는 보수임. ‘추정’ 표시가 없는 물량은 실측값에 여유분을 더한 값임. 단가의 단위는 {currency}임. *는 최소 보수비를 적용한 금액임. 부재별 비용은 교체비를 넘지 않으며, 합계에서 바닥판 상·하면은 한 부재로 봄."

action_nothing: {en: Wait, ko: 관찰}
action_upkeep: {en: Upkeep, ko: 예방 관리}
action_repair: {en: Repair, ko: 보수}
action_replace: {en: Replace, ko: 교체}

policies_title: {en: Policies compared, ko: 유지관리 전략 비교}
policies_line:
  en: >-
    Over {years} years the best policy is expected to cost {best}, against {fixed} for the cheapest
    fixed policy that is allowed ({name}). This year it repairs or replaces {count} of the members, for {today}.
  ko: "{years}년간 최적 전략의 기대비용은 {best}이고, 허용되는 고정 전략 중 가장 저렴한 전략({name})은 {fixed}임. 최적 전략은 금년에 {count}개 부재를 보수 또는 교체하며 비용은 {today}임."
policies_caption: {en: "Expected present cost and risk ({unit})", ko: "전략별 기대비용 현재가치와 위험(단위: {unit})"}
policies_note:
  en: "Doing nothing is shown for comparison only: a policy that leaves an urgent repair undone is never recommended, whatever it costs. Backlog is the repair still due at the end."
  ko: "무조치는 비교용임. 즉시 시행할 보수를 방치하는 전략은 비용과 관계없이 권고하지 않음. 잔여 보수는 분석기간 말에 남는 보수비용임."
do_nothing: {en: do nothing, ko: 무조치}
threshold: {en: repair at a threshold, ko: 기준등급 보수}
preventive: {en: preventive upkeep, ko: 예방적 유지관리}
replacement: {en: replace now, ko: 즉시 교체}
optimal: {en: best policy, ko: 최적 전략}
part_repairs: {en: Repairs, ko: 보수}
part_upkeep: {en: Upkeep, ko: 예방 관리}
part_replacement: {en: Replacement, ko: 교체}
part_road_users: {en: Road users, ko: 도로이용자}
part_risk: {en: Risk, ko: 위험}
part_backlog: {en: Backlog, ko: 잔여 보수}
expected_repairs: {en: Repairs and replacements (number), ko: 보수·교체 횟수}
emergencies: {en: Emergencies (number), ko: 긴급조치 횟수}
years_at_alert: {en: "Member-years with an urgent repair undone", ko: "즉시 보수 방치(부재·년)"}
allowed: {en: Allowed, ko: 허용 여부}
is_allowed: {en: "yes", ko: 허용}
not_allowed: {en: "no", ko: 불가}
policies_figure: {en: Expected present cost as it builds up, ko: 전략별 기대비용 현재가치의 누계}
years_axis: {en: Years from the inspection, ko: 점검 후 경과 연수}

rules_caption: {en: "The best action next year, by a member's letter", ko: 부재 등급별 내년도 최적 조치}
rules_note:
  en: "Found by dynamic programming, for the most costly member of each kind, from next year on. This year's action, in the table of costs, follows each member's own repair and may differ. Replacement is in {unit}."
  ko: "동적계획법으로 구했으며 종류별로 가장 비싼 부재의 내년 이후 기준임. 금년 조치는 부재별 보수비에 따르므로 이와 다를 수 있음. 교체비의 단위는 {unit}임."
count: {en: Number, ko: 수량}

girder_title: {en: Reliability of the steel girder, ko: 강거더의 시간이력 신뢰도}
girder_line:
  en: >-
    After {age} years of corrosion and traffic the girder's computed index is {now}, and {years} years
    later it is {later}. It enters today's grades and the forecast on every span.
  ko: "공용 {age}년의 부식과 교통하중을 반영한 거더의 계산 신뢰도지수는 {now}이고, {years}년 후에는 {later}임. 이 값은 모든 경간의 현재 등급과 장래 예측에 반영됨."
girder_figure: {en: "Least index of flexure and shear, from {file}", ko: "휨·전단 중 최소 신뢰도지수({file})"}
girder_beta: {en: Computed β, ko: 계산 β}
girder_origin:
  en: "corrosion and traffic after {age} years ({file})"
  ko: "공용 {age}년의 부식 및 교통하중 해석({file})"

uninspected:
  en: "Members not inspected, wholly or in part: {count}. Their later costs assume grade {letter}; any repair that the unseen parts need now is missing."
  ko: "전부 또는 일부를 점검하지 않은 부재 {count}개는 {letter}등급으로 가정하여 장래 비용을 산정했음. 미점검 부위에 현재 필요한 보수비는 빠져 있음."
beyond_repair:
  en: "Members at {grade} or worse are beyond repair and priced as replaced: {count}."
  ko: "{grade} 이하인 부재 {count}개는 보수 불능으로 보고 교체비를 계상했음."
girder_falls:
  en: "The girder's computed index falls below {target:beta1} in year {year}. No policy here includes strengthening it."
  ko: "거더의 계산 신뢰도지수가 {year}년 후 {target:beta1} 아래로 떨어짐. 이에 따른 보강비는 어느 전략에도 포함되지 않았음."

assume_prices:
  en: "Prices are in {currency} of {year}, from knowledge_base/prices.yaml: {source}."
  ko: "단가는 {year}년 {currency} 기준이며 knowledge_base/prices.yaml의 값임({source})."
assume_factor: {en: "The prices of works are multiplied by {factor:figures}.", ko: "공사 단가에 {factor:figures}배를 적용했음."}
assume_quantities:
  en: >-
    A repair treats {allowance:figures} times the measured area. Where none was measured it treats a share of
    the member's area ({extents}), which is estimated unless bridge.yaml gives it.
    No repair costs less than {least:num} {currency}, or less than this share of replacement ({shares}).
  ko: "보수 물량은 실측 면적의 {allowance:figures}배임. 실측값이 없으면 부재 면적(bridge.yaml에 없으면 추정값)의 일정 비율({extents})로 봄. 부재당 최소 보수비는 {least:num} {currency} 및 교체비의 일정 비율({shares}) 중 큰 값임."
assume_later:
  en: >-
    Today's repairs reach the grade that the ranking gives. Later, members decline as in the forecast, and a
    repair restores grade {to} for a share of replacement ({shares}). A new member ages from the start.
  ko: "금년 보수 후의 등급은 보수 우선순위표와 같음. 이후 부재는 장래 예측과 같이 열화하고, 보수는 교체비의 일정 비율({shares})로 {to}등급을 회복함. 교체한 부재는 새로 공용을 시작함."
assume_threshold:
  en: "Every policy but doing nothing makes each urgent repair in the year in which it falls due, and repairs this year each load-bearing member that is at C. The three fixed ones later repair any member at grade {at}. Grades are known every year."
  ko: "무조치를 제외한 모든 전략은 미룰 수 없는 보수가 생기면 그해에 시행하고, 현재 C등급인 주요 부재는 금년에 보수함. 세 가지 고정 전략은 이후 {at}등급이 된 부재를 모두 보수함. 등급은 매년 확인하는 것으로 봄."
assume_upkeep:
  en: "Preventive upkeep costs {share:percent1} of replacement a year, and slows decline by {slowing:percent} down to grade {until}."
  ko: "예방 관리는 매년 교체비의 {share:percent1}가 들고, {until}등급까지 열화 속도를 {slowing:percent} 늦춤."
assume_risk:
  en: >-
    Risk is a yearly chance of emergency works ({chances}) times {share:percent} of the cost and closure of
    replacement. It is not a probability of collapse, and puts no price on injury.
  ko: "위험비용은 연간 긴급조치 확률({chances})에 교체비와 교통통제 비용의 {share:percent}를 곱한 값임. 붕괴 확률이 아니며 인명 피해는 포함하지 않음."
assume_traffic:
  en: >-
    With {daily_traffic:num} vehicles a day, {truck_share:percent} trucks and a detour of {detour_km:figures} km, a day costs road
    users and the region {closed:num} {currency} with the bridge closed, and {lane:num} {currency} with a lane closed.
  ko: "일교통량 {daily_traffic:num}대, 화물차 비율 {truck_share:percent}, 우회거리 {detour_km:figures} km일 때 도로이용자 및 지역의 하루 손실은 전면 통제 시 {closed:num} {currency}, 1개 차로 통제 시 {lane:num} {currency}임."
assume_no_traffic:
  en: "These values are assumed, since bridge.yaml does not give them: {missing}."
  ko: "bridge.yaml에 없어 가정한 값: {missing}."
daily_traffic: {en: daily traffic, ko: 일교통량}
truck_share: {en: share of trucks, ko: 화물차 비율}
detour_km: {en: length of the detour, ko: 우회거리}
assume_no_age:
  en: The bridge's age is unknown, so its members decline at the model's fastest rates.
  ko: 공용 연수를 알 수 없어 모델의 가장 빠른 열화 속도를 적용했음.
assume_independent:
  en: "Each member is repaired separately, but today's works together close the bridge for at most {days:figures} days."
  ko: "공사는 부재별로 따로 시행하되, 금년 공사의 전면 통제는 합쳐서 {days:figures}일을 넘지 않는 것으로 봄."
assume_girder:
  en: >-
    The girder's index is that of failing at some time since the opening, with corrosion as sampled from
    the environment and not as measured. Fatigue and deflection do not enter the trees.
  ko: 거더의 신뢰도지수는 개통 이후의 누적 파손확률에 대한 값이며, 부식량은 실측이 아니라 부식환경에서 추출한 표본임. 피로와 처짐은 결함수에 반영하지 않음.
assume_girder_age:
  en: With no date of inspection, the girder is taken to be at the end of its design life.
  ko: 점검일이 없어 거더가 설계수명에 도달한 것으로 보았음.

# Money is shown in the largest of these that leaves enough digits.
money_1: {en: "{amount} {currency}", ko: "{amount} {currency}"}
money_1000: {en: "{amount} thousand {currency}", ko: "{amount}천 {currency}"}
money_1000000: {en: "{amount} million {currency}", ko: "{amount}백만 {currency}"}
KRW: {en: won, ko: 원}
assume_usual:
  en: "A later repair returns a member to {to}. It is the member's usual method for its letter, at the same unit prices and treated shares as today's repairs. A kind with no usual method takes these shares of its replacement: {shares}."
  ko: "장래 보수는 부재를 {to} 등급으로 회복시키는 것으로 봄. 등급별 통상 공법에 현재 보수와 같은 단가와 보수 면적 비율을 적용함. 통상 공법이 없는 부재는 교체비에 다음 비율을 곱함: {shares}."
assume_exchange:
  en: "Prices are converted from {source} at {rate:size} to one {currency}. They are not local prices."
  ko: "단가는 1 {currency}당 {rate:size} {source}의 환율로 환산한 값이며 현지 단가가 아님."
assume_own_prices:
  en: "These methods take their unit prices from {file}: {methods}."
  ko: "다음 공법의 단가는 {file}에 따름: {methods}."
unused_prices:
  en: "These rows of {file} name no repair method of the knowledge base, and are not used: {rows}."
  ko: "{file}의 다음 행은 지식베이스의 보수 공법과 일치하지 않아 사용하지 않음: {rows}."
by_count:
  en: "{method}: {count} × {price}"
  ko: "{method}: {count}개소 × {price}"
by_measured: {en: "{method}: {quantity} {unit} × {price}", ko: "{method}: {quantity} {unit} × {price}"}
by_allowed:
  en: "{method}: {quantity} {unit} (estimated) × {price}"
  ko: "{method}: {quantity} {unit}(추정) × {price}"
quoted: {en: "“{name}”", ko: "{name}"}
