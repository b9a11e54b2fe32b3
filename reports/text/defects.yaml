# Why a defect has its grade, and what is asked about it.
by_facts: {en: "{defect}: {facts}.", ko: "{defect}: {facts}."}
as_usual:
  en: "{defect}: no state is given, so it is taken as “{state}”."
  ko: "{defect}: 상태가 기재되지 않아 ‘{state}’ 상태로 가정함."
grown: {en: "{reason} It has grown, and so counts for more.", ko: "{reason} 진전되고 있어 더 불리하게 평가함."}
several: {en: "{reason} Alone it gives {grade}; other defects add to it.", ko: "{reason} 단독으로는 {grade}이며 다른 손상이 더해짐."}
size_width: {en: "{value:figures} mm wide", ko: "폭 {value:figures} mm"}
size_width_under: {en: "under {value:figures} mm wide", ko: "폭 {value:figures} mm 미만"}
size_ratio: {en: "crack ratio {value:figures3}%", ko: "균열률 {value:figures3}%"}
size_share: {en: "{value:figures3}% of the member in total", ko: "같은 종류의 손상을 합하여 부재의 {value:figures3}%"}
size_stated: {en: "stated as {value:figures3}%", ko: "기재된 비율 {value:figures3}%"}
size_depth: {en: "{value:size} mm deep", ko: "깊이 {value:size} mm"}
size_length: {en: "{value:figures3} m long", ko: "길이 {value:figures3} m"}
size_count: {en: "{value:figures} of them", ko: "{value:figures}개"}
size_density: {en: "{value:figures3} cracks per metre", ko: "1 m당 균열 {value:figures3}개"}

question: {en: "{defect}: {ask} Give its state as one of: {answers}.", ko: "{defect}: {ask} 다음 중 하나를 상태로 기재해야 함: {answers}."}
answer: {en: "“{state}”", ko: "‘{state}’"}

# The figures of fuzzy sets
curve_figure: {en: Failure possibility of the bridge, ko: 교량의 파괴 가능성 분포}
curve_note:
  en: "How possible each state is, given the inspectors' confidence and what they left blank. The red line is the range of grades. The curve is not a probability of collapse."
  ko: "점검자의 확신도와 미기재 항목을 고려한 상태별 가능성임. 붉은 선은 등급의 범위이며 붕괴 확률이 아님."
curve_axis: {en: "State index X, from 0 (sound) to 1 (failed)", ko: "상태지수 X (0: 건전, 1: 파괴)"}
curve_peak: {en: "{grade}: β = {beta:beta}, X = {index:num2}", ko: "{grade}: β = {beta:beta}, X = {index:num2}"}
curve_agrees:
  en: "The cut at μ = {level:figures} runs from {best} to {worst}. A second calculation, with scikit-fuzzy, agrees."
  ko: "μ = {level:figures} 절단 구간은 {best}~{worst}이며 scikit-fuzzy로 검산한 결과와 일치함."
curve_differs:
  en: "The range is {best} to {worst}. A second calculation, with scikit-fuzzy, gives another cut at μ = {level:figures}."
  ko: "등급 범위는 {best}~{worst}이며 scikit-fuzzy로 검산한 μ = {level:figures} 절단 구간과 차이가 있음."
rules_figure: {en: The rules that fired for each alert, ko: 경보별 적용 규칙}
rules_note:
  en: "Left: the finding's values on the fuzzy sets of the inputs. Right: the grades that the rules conclude, each at its strength, and their centre. B0 to E0 are the points at which those letters begin."
  ko: "왼쪽은 입력값과 언어값의 소속함수, 오른쪽은 규칙이 적합도만큼 결론지은 등급과 그 무게중심임. B0~E0은 각 등급이 시작되는 경계임."
rules_title: {en: "{members}: {defect}", ko: "{members}: {defect}"}
rules_file: {en: "{title} (rules/{file})", ko: "{title}(rules/{file})"}
rules_state: {en: "{about}. State: {state}", ko: "{about}. 상태: {state}"}
rules_alone: {en: The state alone decides., ko: 상태만으로 결정됨.}
rules_agree:
  en: "The rules give β = {own:num2} (checked with scikit-fuzzy). With weight, exposure and growth the finding is {grade} (β = {final:beta})."
  ko: "규칙의 결과는 β = {own:num2}임(scikit-fuzzy로 검산함). 가중치, 노출, 진전을 반영한 등급은 {grade}(β = {final:beta})임."
rules_differ:
  en: "The rules give β = {own:num2}, but scikit-fuzzy gives {peer:num2}: check the rule file. The finding is {grade} (β = {final:beta})."
  ko: "규칙의 결과(β = {own:num2})가 scikit-fuzzy의 검산값({peer:num2})과 달라 규칙 파일 확인이 필요함. 등급은 {grade}(β = {final:beta})임."
rules_more: {en: "{count} further alerts are not drawn; the table of rules lists their rules.", ko: "나머지 경보 {count}건의 규칙은 규칙 표에 수록함."}
