# The appendices of a diagnosis.
title: {en: Method and assumptions, ko: 평가 방법 및 가정}
steps: {en: Method, ko: 평가 방법}
source:
  en: "The condition is assessed by fuzzy fault tree, after Lee, Na, Sohn and Park, “The Condition and Safety Assessment using Fuzzy Fault Tree Analysis for Bridge System”."
  ko: "상태평가는 Lee, Na, Sohn, Park의 “The Condition and Safety Assessment using Fuzzy Fault Tree Analysis for Bridge System”에 따른 퍼지 결함수 기법으로 수행함."
step_rules:
  en: Fuzzy rules turn each defect's severity, extent and exposure into an index β. A member may also be graded directly.
  ko: 손상의 심각도, 범위, 노출 정도로부터 퍼지 규칙으로 지수 β를 구함. 부재의 등급을 직접 판정할 수도 있음.
step_member:
  en: A member's defects combine into its index, which is never better than the worst of them.
  ko: 한 부재의 손상을 합성하여 부재의 지수를 구하며, 이 값은 가장 나쁜 손상보다 좋아지지 않음.
step_tree:
  en: One fault tree averages the members into the condition grade. A second joins the load-bearing members through logical gates into the system index.
  ko: 가중평균 결함수로 상태등급을, 주요 부재를 논리 게이트로 연결한 결함수로 시스템 지수를 구함.
step_range:
  en: The inspector's confidence sets the spread of each finding. The spreads are carried through the gates to give the range of grades.
  ko: 점검자의 확신도로 각 판정의 퍼짐을 정하고, 이를 게이트에 따라 전파하여 등급 범위를 구함.
step_alert:
  en: "A load-bearing member at {grade} or worse raises an alert, whatever the average."
  ko: "주요 부재가 {grade} 이하이면 평균 등급과 관계없이 경보 대상으로 함."
scale: {en: The scale of grades, ko: 등급 기준}
band: {en: "{low} to under {high}", ko: "{low} 이상 {high} 미만"}
below: {en: "under {high}", ko: "{high} 미만"}
from: {en: "{low} or more", ko: "{low} 이상"}
limits:
  en: The report rests on the evidence that it lists. It says nothing of damage that could not be seen, or that arose after the inspection.
  ko: 이 보고서는 수록된 자료에 근거하며, 확인할 수 없었던 손상이나 점검 이후에 발생한 손상은 다루지 않음.

rules: {en: From judgments to indices, ko: 적용 규칙 및 산정 과정}
rules_text:
  en: "The rules give β for a defect that affects safety directly. A lesser defect counts by its weight w: β = {sound:figures} − w × ({sound:figures} − rule β). Where the inspector also gave a grade, the worse one is used."
  ko: "규칙은 안전에 직접 영향을 주는 손상의 β를 정함. 영향이 작은 손상은 가중치 w를 적용하여 β = {sound:figures} − w × ({sound:figures} − 규칙 β)로 구함. 점검자가 등급도 매긴 경우에는 더 낮은 쪽을 따름."
rules_table: {en: Rules that fired, ko: 적용된 규칙}
rules_file: {en: "Lines are those of {file}.", ko: "줄은 {file}의 줄 번호임."}
rule: {en: Rule, ko: 규칙}
if: {en: If, ko: 조건}
then: {en: Then, ko: 결론}
line: {en: Line, ko: 줄}
trace_table: {en: The index of each judged finding, ko: 조사 항목별 지수 산정}
fired: {en: Rules (strength), ko: 규칙(적합도)}
rule_beta: {en: Rule β, ko: 규칙 β}
weight: {en: w, ko: w}

provenance: {en: Provenance, ko: 사용 자료 및 재현 정보}
provenance_text:
  en: "Made by bridge-expert {version} from the files below. The same files and version give the same result."
  ko: "bridge-expert {version} 및 아래 파일로 작성함. 파일과 버전이 같으면 같은 결과가 나옴."
as_shipped: {en: The rules and the knowledge base are as shipped., ko: 규칙과 지식베이스는 기본 제공본을 그대로 사용함.}
overridden:
  en: "The files marked † ({count}) are the user's own, not the shipped ones."
  ko: "† 표시 파일 {count}개는 기본 제공본이 아닌 사용자 파일임."
file: {en: File, ko: 파일}
files: {en: Files and their hashes, ko: 사용 파일 및 해시}
files_note:
  en: A folder's hash is that of the sorted list of its files' hashes. The JSON output gives each of them.
  ko: 폴더의 해시는 그 안 파일들의 해시 목록에 대한 값임. 파일별 해시는 JSON 출력에 수록됨.
folder: {en: "{name}/ (files: {count})", ko: "{name}/ (파일 {count}개)"}
step_families:
  en: A defect that is measured, or whose state is named, is graded by the rules for that kind of defect. The crack ratio is the cracks' length times 0.25 m, as a share of the member's area.
  ko: 실측하였거나 상태가 기재된 손상은 해당 손상군의 규칙으로 평가함. 균열률은 균열 길이에 0.25 m를 곱한 면적을 부재 면적으로 나눈 값임.
step_verdict:
  en: A member's governing grade is the worst grade that any method gives it. The final grade and the action follow from the governing grades and the grades of the whole bridge.
  ko: 부재마다 여러 평가 방법 중 가장 낮은 등급을 적용하고, 이 등급과 교량 전체의 등급으로 종합등급과 조치를 정함.
allowance:
  en: A figure in brackets is a further deduction, for exposure or growth. A measured defect exactly on the boundary of two grades takes the worse one, so 3.00 becomes 2.99.
  ko: 괄호 안의 값은 노출 환경 또는 손상 진행에 따른 추가 감점임. 두 등급의 경계에 놓인 실측 손상은 낮은 등급으로 보므로 3.00은 2.99로 표시됨.
clause: {en: "{variable}: {term}", ko: "{variable}: {term}"}
letter_starts: {en: "B0 to E0 are the boundaries at which the letters B to E begin.", ko: "B0~E0은 B~E 등급이 시작되는 경계임."}
scale_action: {en: General guidance, ko: 일반적인 조치}
scale_note:
  en: The guidance describes each grade in general. What this bridge needs is in the conclusion.
  ko: 조치는 등급별 일반 기준이며, 이 교량에 필요한 조치는 결론 장에 따름.
no_maps:
  en: "No damage map is drawn, since no defect has a position. To get one, fill the sheet's columns 'face', 'along' and 'across'."
  ko: "위치가 기재된 손상이 없어 외관조사망도를 수록하지 않음. 수록하려면 조사표에 면과 종·횡방향 위치를 기재해야 함."
