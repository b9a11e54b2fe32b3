# The columns of an inspection sheet. The reader must know each: see vocabulary.yaml and reading.yaml in knowledge_base/.
column_member: {en: member, ko: 부재}
column_location: {en: location, ko: 위치}
column_defect: {en: defect, ko: 손상}
column_severity: {en: severity, ko: 심각도}
column_extent: {en: extent, ko: 범위}
column_exposure: {en: exposure, ko: 노출}
column_confidence: {en: confidence, ko: 확신도}
column_grade: {en: grade, ko: 등급}
column_beta: {en: beta, ko: 신뢰도 지수}
column_crack_width: {en: crack width, ko: 균열폭}
column_length: {en: length, ko: 길이}
column_width: {en: width, ko: 너비}
column_depth: {en: depth, ko: 깊이}
column_count: {en: count, ko: 개소}
column_area: {en: area, ko: 면적}
column_quantity: {en: quantity, ko: 물량}
column_unit: {en: unit, ko: 단위}
column_share: {en: share, ko: 손상 비율}
column_repaired: {en: repaired, ko: 보수 여부}
column_wording: {en: wording, ko: 원문}
column_note: {en: note, ko: 비고}
column_photo: {en: photo, ko: 사진}
column_inspector: {en: inspector, ko: 점검자}
column_defect_number: {en: defect number, ko: 손상번호}
column_member_number: {en: member number, ko: 부재 순번}
column_face: {en: face, ko: 손상면}
column_along: {en: along, ko: 종방향 위치}
column_across: {en: across, ko: 횡방향 위치}
column_state: {en: state, ko: 손상 단계}
column_defect_part: {en: defect part, ko: 손상 부분}
column_growth: {en: growth, ko: 진행 상태}
column_previous_crack_width: {en: previous crack width, ko: 전회 균열폭}
column_previous_length: {en: previous length, ko: 전회 길이}
column_previous_width: {en: previous width, ko: 전회 너비}
column_previous_count: {en: previous count, ko: 전회 개소}
column_previous_area: {en: previous area, ko: 전회 면적}
column_previous_quantity: {en: previous quantity, ko: 전회 물량}
column_caption: {en: caption, ko: 사진 설명}
column_unseen: {en: not inspected because, ko: 미점검 사유}
column_doubt: {en: to confirm, ko: 확인 필요}
column_element_quantities: {en: element quantities, ko: 요소별 상태 물량}
column_date: {en: date, ko: 점검일}
column_last_time: {en: last time, ko: 전회 기록}

# Words in its cells
none: {en: "none", ko: 이상 없음}
repaired_yes: {en: "yes", ko: 보수완료}
repaired_no: {en: "no", ko: 미보수}
repaired_confirmed: {en: confirmed, ko: 보수확인}
face_top: {en: top, ko: 상면}
face_underside: {en: underside, ko: 하면}
face_left: {en: left, ko: 좌측}
face_right: {en: right, ko: 우측}
face_front: {en: front, ko: 전면}
face_back: {en: back, ko: 배면}
face_inside: {en: inside, ko: 내부}
growth_new: {en: new, ko: 신규}
growth_grown: {en: grown, ko: 진전}
growth_unchanged: {en: unchanged, ko: 변화 없음}

# The form
form: {en: inspection, ko: 점검표}
form_title: {en: "Inspection form: {name}", ko: "현장 점검표: {name}"}
form_filled: {en: "Filled with the findings of the last inspection ({date}). Check every row on site, and change or clear it.", ko: "전회 점검({date})의 내용이 채워져 있음. 모든 행을 현장에서 확인하여 고치거나 지울 것."}
guide: {en: guide, ko: 작성 안내}
guide_rows: {en: Write one row for each defect of a member. Add rows freely; their order does not matter., ko: 부재의 손상마다 한 행씩 적는다. 행은 자유롭게 추가할 수 있고 순서는 상관없다.}
guide_judge: {en: "Judge a defect by severity and extent. Between two words, write both: mild..moderate.", ko: 손상은 심각도와 범위로 판정한다. 두 단계의 사이이면 ‘경미..보통’처럼 적는다.}
guide_measure: {en: "Or measure it: crack width, length, width and count. Length and width are those of one occurrence.", ko: "또는 균열폭, 길이, 너비, 개소를 실측하여 적는다. 길이와 너비는 한 개소의 값이다."}
guide_blank: {en: For a sound member choose the defect “none”. A row left blank counts as not inspected., ko: 손상이 없으면 ‘이상 없음’을 고른다. 비워 둔 행은 미점검으로 처리된다.}
guide_last: {en: "Mark a repaired defect “yes” under “repaired”, and do not delete its row.", ko: 보수된 손상은 행을 지우지 말고 보수 여부에 ‘보수완료’를 고른다.}
guide_number: {en: "A defect keeps its number from one inspection to the next. Leave the number of a new one blank.", ko: "손상번호는 다음 점검에서도 그대로 쓴다. 신규 손상의 번호는 비워 둔다."}
guide_spot: {en: "“Along” is measured from the span's end nearer A1, and “across” from the left edge, to the middle of the defect. Both may be left blank.", ko: "종방향 위치는 경간의 시점(A1)측 끝에서, 횡방향 위치는 좌측 끝에서 손상의 중심까지 잰다. 비워 두어도 된다."}
guide_column: {en: column, ko: 항목}
guide_word: {en: word, ko: 용어}
guide_when: {en: when to choose it, ko: 판정 기준}
written: {en: "Wrote {file}", ko: "{file} 파일을 작성함"}

# The sheets of exported results
summary: {en: summary, ko: 요약}
members: {en: members, ko: 부재 등급}
findings: {en: findings, ko: 점검 내용}
grid: {en: statutory grades, ko: 경간별 상태평가}
weights: {en: statutory score, ko: 결함도 점수}
criteria: {en: statutory reasons, ko: 상태평가 근거}
quantities: {en: quantities, ko: 손상 물량}
disagreements: {en: disagreements, ko: 점검자 간 차이}
repairs: {en: repairs, ko: 보수 순위}
unused: {en: rows not graded, ko: 미반영 행}
questions: {en: questions, ko: 확인 사항}
units: {en: numbered members, ko: 개별 부재 등급}
segments: {en: segments, ko: 구조형식별 결과}
major: {en: major defects, ko: 중대한 결함}
public: {en: public parts, ko: 공중이 이용하는 부위}
changes: {en: changes, ko: 변화}
is_true: {en: "yes", ko: 예}
is_false: {en: "no", ko: 아니요}

# Their headings
column_item: {en: item, ko: 항목}
column_value: {en: value, ko: 값}
column_bridge: {en: bridge, ko: 교량명}
column_inspected: {en: inspected, ko: 점검일}
column_final: {en: final grade, ko: 최종 등급}
column_action: {en: action, ko: 조치}
column_type: {en: type, ko: 구조형식}
column_duty: {en: duty, ko: 통보 의무}
column_notifiable: {en: must be notified, ko: 통보 대상}
column_provisional: {en: provisional, ko: 잠정 여부}
column_alert: {en: alert, ko: 경보}
column_fuzzy: {en: fuzzy grade, ko: 퍼지 등급}
column_system: {en: system index, ko: 체계 신뢰도 지수}
column_statutory: {en: statutory grade, ko: 법정 등급}
column_score: {en: statutory score, ko: 환산 결함도 점수}
column_edition: {en: guideline edition, ko: 세부지침 판본}
column_safety: {en: safety grade, ko: 안전성평가 결과}
column_remark: {en: remark, ko: 유의 사항}
column_rows_read: {en: rows read, ko: 읽은 행}
column_rows_used: {en: rows used, ko: 반영한 행}
column_rows_repaired: {en: rows repaired, ko: 보수 완료 행}
column_rows_unrecognised: {en: rows unrecognised, ko: 미인식 행}
column_warning: {en: warning, ko: 주의}
column_assumption: {en: assumption, ko: 가정}
column_best: {en: at best, ko: 최선}
column_worst: {en: at worst, ko: 최악}
column_reason: {en: reason, ko: 사유}
column_result: {en: resulting grade, ko: 판정 결과}
column_source: {en: source row, ko: 원본 행}
column_index: {en: mean index, ko: 평균 결함도 지수}
column_listed_weight: {en: listed weight, ko: 지침 가중치}
column_weight: {en: weight used, ko: 적용 가중치}
column_contribution: {en: share of the score, ko: 환산 점수}
column_table: {en: table, ko: 지침 표}
column_metres: {en: length (m), ko: 길이 (m)}
column_square_metres: {en: area (m²), ko: 면적 (m²)}
column_widest: {en: widest crack (mm), ko: 최대 균열폭 (mm)}
column_rank: {en: rank, ko: 순위}
column_urgency: {en: urgency, ko: 긴급도}
column_method: {en: method, ko: 보수 공법}
column_gain: {en: gain in β, ko: β 개선량}
column_status: {en: change, ko: 변화}
column_before: {en: before, ko: 전회}
column_after: {en: after, ko: 금회}
column_increase: {en: growth, ko: 증감}

# The preview of a sheet
column_heading: {en: heading, ko: 머리글}
column_read_as: {en: read as, ko: 해석}
column_samples: {en: examples, ko: 예}
column_unknown: {en: not understood, ko: 미인식 표현}
column_rows: {en: rows, ko: 행 수}
preview_unread: {en: (not needed), ko: (읽지 않음)}
preview_unknown: {en: (unknown), ko: (알 수 없음)}
preview_figures: {en: "(unknown, with figures)", ko: "(알 수 없음, 수치 있음)"}
preview_hint: {en: "To keep a meaning: --column HEADING=length (or =unread), --member WORD=girder, --defect WORD=spalling, --location WORD=S1.", ko: "뜻을 지정하여 저장하려면: --column 머리글=length(또는 =unread), --member 말=girder, --defect 말=spalling, --location 말=S1."}

# Comparing two inspections
status_new: {en: new, ko: 신규}
status_worse: {en: worse, ko: 악화}
status_unchanged: {en: unchanged, ko: 변화 없음}
status_better: {en: better, ko: 호전}
status_repaired: {en: repaired, ko: 보수}
status_gone: {en: repaired (not marked), ko: 보수(표시 없음)}
status_not_inspected: {en: not inspected, ko: 미점검}
direct: {en: direct grade, ko: 직접 판정}
other_bridge: {en: "The two differ in name, type or spans ({before}, {after}). Are they one bridge?", ko: "두 점검의 교량명, 형식 또는 경간이 다름({before}, {after}). 같은 교량인지 확인이 필요함."}
reversed: {en: "The first inspection ({before}) is later than the second ({after}). Give the earlier one first.", ko: "첫 번째 점검({before})이 두 번째 점검({after})보다 늦음. 이전 점검을 먼저 지정할 것."}
not_compared: {en: "Unrecognised rows ({count}) were not compared.", ko: "미인식 행 {count}개는 비교하지 못함."}
unmarked: {en: "Defects that are no longer recorded, but not marked as repaired: {count}. Check that they were not overlooked.", ko: "보수 표시 없이 기록에서 빠진 손상이 {count}건 있음. 누락이 아닌지 확인이 필요함."}
column_governing: {en: "governing grade", ko: "적용 등급"}
column_step: {en: "what to do", ko: "조치 사항"}
