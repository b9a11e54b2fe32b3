# The chapter of the condition assessment, and its figures.
title: {en: Condition assessment, ko: 상태평가}
member: {en: Member, ko: 부재}
location: {en: Location, ko: 위치}
part: {en: Part, ko: 구분}
grade: {en: Grade, ko: 등급}
range: {en: Range, ko: 등급 범위}
span: {en: "{best} to {worst}", ko: "{best}~{worst}"}
state: {en: State, ko: 상태}
state_index: {en: "State index X", ko: "상태지수 X"}
action: {en: Action, ko: 조치}
reason: {en: Reason, ko: 판정 근거}
findings: {en: Findings, ko: 조사 번호}
not_inspected: {en: not inspected, ko: 미점검}
alert: {en: alert, ko: 경보}
alerts: {en: Alerts, ko: 경보}
legend_order: {en: best to worst, ko: 좋은 순}

result: {en: Result, ko: 평가 결과}
condition: {en: Fuzzy condition grade, ko: 퍼지 상태평가}
condition_line:
  en: "{state}: β = {beta}, range {range}. Worst: {label} at {location} ({grade})."
  ko: "{state}(β = {beta}, 범위 {range}). 최저 등급 부재는 {label} {location}({grade})임."
worst_member: {en: Worst member, ko: 최저 등급 부재}
worst: {en: "Worst: {label} {location}", ko: "최저 부재: {label} {location}"}
two_results:
  en: The fuzzy condition grade is a weighted average of the inspected members. An average can hide one dangerous member, so the system index is given too. It follows the load path, and the weakest members govern it.
  ko: 상태등급은 점검한 부재의 가중평균으로, 교량의 전반적인 상태를 나타냄. 평균에는 위험한 부재가 가려질 수 있으므로, 하중 전달 경로의 취약 부재가 지배하는 시스템 지수를 함께 제시함.
scale_figure: {en: The results on the scale of grades, ko: 등급 척도로 본 평가 결과}
scale_note:
  en: A diamond is the result. A bar is the range that the inspector's uncertainty allows.
  ko: 마름모는 평가 결과, 막대는 판정의 불확실성에 따른 범위임.
alerts_table: {en: Members that raise an alert, ko: 경보 대상 부재}
make_safe: {en: Make safe at once, ko: 즉시 안전조치}

members: {en: Grades of the members, ko: 부재별 등급}
elevation: {en: Elevation with the grade of each member, ko: 부재별 등급도(종단면)}
elevation_note:
  en: Not to scale. A dashed outline marks a member that was not inspected.
  ko: 축척 없음. 점선 테두리는 점검하지 않은 부재임.
members_table: {en: The grade of each member and its reason, ko: 부재별 등급 및 판정 근거}
members_note:
  en: The reason names the finding that governs. Appendix A traces judged findings through the rules.
  ko: 판정 근거는 등급을 지배한 조사 내용임. 언어 판정에 적용한 규칙은 부록 A에 수록함.

update: {en: Computed indices and their update, ko: 해석 신뢰성지수의 갱신}
update_text:
  en: These members have a reliability index from an analysis, the prior. The fuzzy-Bayes rule updates it with the finding that lowers it most. The member takes the lowest of the prior, the posterior and the visual index, so an analysis cannot hide a defect, and a clean surface adds no strength.
  ko: 다음 부재에는 해석으로 구한 신뢰성지수(사전값)가 있음. 이를 가장 불리한 조사 결과로 퍼지-베이즈 갱신하고, 사전값, 사후값, 외관 지수 중 가장 낮은 값을 적용함. 따라서 해석값이 손상을 가리지 않으며, 외관이 양호하다고 해서 해석값이 높아지지도 않음.
update_table: {en: "Prior, evidence and result", ko: "사전값, 조사 결과 및 사후값"}
update_note:
  en: "Pf′ = Cf·Pf / (Cf·Pf + Cs·(1 − Pf)), where Pf = Φ(−β). Cf and Cs are the probabilities of the finding given failure and given survival."
  ko: "Pf′ = Cf·Pf / (Cf·Pf + Cs·(1 − Pf)), Pf = Φ(−β). Cf와 Cs는 각각 파괴 및 비파괴 조건에서 해당 조사 결과가 나타날 확률임."
prior: {en: Prior β, ko: 사전 β}
origin: {en: Source, ko: 출처}
evidence: {en: Evidence, ko: 조사 결과}
evidence_value:
  en: "{what} (no. {number}): {grade}, X = {index:beta}"
  ko: "{what}({number}번): {grade}, X = {index:beta}"
no_evidence: {en: No visual finding, ko: 외관조사 결과 없음}
posterior: {en: Posterior β, ko: 사후 β}
visual: {en: Visual β, ko: 외관 β}
taken: {en: β used, ko: 적용 β}

tree: {en: Grade of the bridge, ko: 교량 전체의 등급}
tree_text:
  en: The fault tree carries the members' indices up to the parts and to the bridge. Each kind of member enters as the mean over its inspected spans or supports.
  ko: 부재의 지수를 결함수(fault tree)에 따라 합성하여 구조별 등급과 교량 전체의 등급을 구함. 부재 종류별 값은 점검한 경간 또는 지점의 평균임.
parts_table: {en: Grades of the parts and of the whole, ko: 구조별 및 전체 등급}
tree_figure: {en: Fault tree of the condition grade, ko: 상태등급 결함수}
tree_note:
  en: "Σw is a weighted mean of β, with each input's share on its line."
  ko: "Σw는 β의 가중평균이며, 선 위의 백분율은 가중치임."

system: {en: system index, ko: 시스템 지수}
system_line:
  en: "The load path has β = {beta}, governed by the {label} at {location}."
  ko: "하중 전달 경로의 β는 {beta}이며, 지배 부재는 {label} {location}임."
system_bound:
  en: "The load path has at most β = {beta}, since not all of it was inspected. Of what is known, the {label} at {location} governs."
  ko: "미점검 주요 부재가 있어 하중 전달 경로의 β는 {beta} 이하임. 확인된 부재 중 지배 부재는 {label} {location}임."
system_text:
  en: Each kind of load-bearing member enters at its worst span or support. Where the index rests on visual grades it is a position on a scale, not a computed probability of collapse.
  ko: 주요 부재는 종류별로 가장 나쁜 경간 또는 지점으로 대표함. 외관 등급에서 얻은 지수는 척도 위의 위치이며, 계산된 붕괴 확률이 아님.
system_figure: {en: Fault tree of the system index, ko: 시스템 지수 결함수}
system_note:
  en: "The heavy line is the governing path. A double circle marks a kind of member that feeds several gates: its worst one stands for all, and is counted once."
  ko: "굵은 선은 지배 경로임. 겹원은 여러 게이트에 연결된 부재로, 그 종류 중 가장 나쁜 것으로 대표하며 한 번만 반영함."
system_redundancy:
  en: Several girders or cables share the load, so together they may show a better β than the worst of them. Alerts follow the worst.
  ko: 여러 거더 또는 케이블은 하중을 분담하므로 가장 나쁜 부재보다 β가 높게 표시될 수 있음. 경보는 가장 나쁜 부재에 따름.
tree_parts:
  en: "A numbered triangle continues in the part with that number."
  ko: "번호가 있는 삼각형은 같은 번호의 그림으로 이어짐."
units_at: {en: "{units}: grade {grade}", ko: "{units}: {grade} 등급"}
evidence_bare: {en: "{what}: {grade}, X = {index:beta}", ko: "{what}: {grade}, X = {index:beta}"}
