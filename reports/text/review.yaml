# The report's chapter on review and approval, and notes from the workbench.
title: {en: Review and approval, ko: 검토 및 승인}
label: {en: Reviewer's grade, ko: 검토자 조정 등급}
bridge: {en: whole bridge, ko: 교량 전체}
line_bridge:
  en: "The reviewer grades the bridge's condition {grade}, where {computed} was computed. Overrides in all: {count}."
  ko: "검토자가 교량 상태등급을 산정값 {computed}에서 {grade}(으)로 조정함. 조정 총 {count}건."
line_members:
  en: "Members that the reviewer grades otherwise: {count}. The worst is {member} {location}, {grade} (computed {computed})."
  ko: "검토자가 부재 {count}개의 등급을 조정함. 최저 등급은 {member} {location}의 {grade}(산정값 {computed})임."
act:
  en: "{action}: the reviewer grades the {subject} {grade}."
  ko: "{action}: 검토자가 {subject}의 등급을 {grade}(으)로 판정함."
standing: {en: Status, ko: 상태}
approved: {en: Approved, ko: 승인}
draft: {en: "Draft, not approved", ko: 미승인 초안}
approved_by: {en: Approved by, ko: 승인자}
approved_on: {en: Approved on, ko: 승인일}
revision: {en: Revision, ko: 작성 차수}
rule_version: {en: Rule version, ko: 규칙 버전}
correction: {en: "This revision replaces the one before. Reason: {reason}", ko: "이 개정본은 이전 보고서를 대체함. 사유: {reason}"}
overrides: {en: Grades that the reviewer has overridden, ko: 검토자가 조정한 등급}
overrides_note:
  en: "An override is shown beside the computed grade. The verdict, the alerts and the drawing follow it. The statutory tables and the fuzzy indices stay as computed."
  ko: "조정 등급은 산정 등급과 나란히 표시함. 종합 판정, 경고 및 도면은 조정 등급을 따르며, 법정 평가표와 퍼지 지수는 산정값 기준임."
subject: {en: Member, ko: 대상}
computed: {en: Computed, ko: 산정}
given: {en: Reviewer, ko: 조정}
reason: {en: Reason, ko: 사유}
by: {en: By, ko: 검토자}
lapsed:
  en: "(lapsed: the findings or the computed grade have changed, so it counts only if it is the worse)"
  ko: "(조사 결과나 산정 등급이 바뀌어 효력을 잃음. 산정 등급보다 낮은 경우에만 반영함)"

as_read: {en: "{text}", ko: "{text}"}
rows_removed:
  en: "These rows of the sheets were removed or set aside in the workbench: {rows}. The audit trail says by whom."
  ko: "조사표의 다음 행은 워크벤치에서 삭제 또는 제외함: {rows}. 처리자는 감사 기록에 남아 있음."
other_rules:
  en: "The workbench graded this bridge by other rules, so its grades may differ from these. To use them, give the bridge's folder {folder} as --data."
  ko: "워크벤치는 이 교량을 다른 규칙으로 평가하였으므로 등급이 이 결과와 다를 수 있음. 같은 규칙을 쓰려면 교량 폴더의 {folder}을(를) --data로 지정해야 함."
