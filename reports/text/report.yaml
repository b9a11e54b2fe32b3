# The cover, the summary, the bridge's data and the conclusion of a diagnosis.
title: {en: Bridge safety diagnosis, ko: 교량 안전진단 보고서}
subtitle: {en: "{type} · {length} m in {spans} spans", ko: "{type} · 연장 {length} m · {spans}경간"}
subtitle_one_span: {en: "{type} · a single span of {length} m", ko: "{type} · 연장 {length} m · 단경간"}
synthetic: {en: Synthetic example, ko: 가상 교량 예제}
synthetic_note:
  en: This bridge is synthetic. Its data are invented, and the report describes no real structure.
  ko: 이 교량은 가상의 예제임. 모든 자료는 임의로 만든 것이며 실제 구조물과 관계가 없음.
draft: {en: "Draft, not approved", ko: 초안(미승인)}
cover_alerts:
  en: "Dangerous members: {count}. Read the summary first."
  ko: "위험 부재 {count}개. 요약문을 먼저 확인할 것."
not_stated: {en: Not stated, ko: 미기재}
not_assessed: {en: Not assessed, ko: 미실시}

summary: {en: Summary, ko: 진단 결과 요약문}
alerts: {en: "Alert: dangerous members ({count})", ko: "경보: 위험 부재 {count}개"}
alert: {en: "{label} at {places}: {state}. {action}.", ko: "{label} {places}: {state}. {action}."}
more_alerts:
  en: "Further alerts: {count}. All are listed in the condition assessment."
  ko: "그 밖의 경보 {count}건은 상태평가 장에 모두 수록함."
more_warnings:
  en: "Further warnings: {count}. All are listed in the conclusion."
  ko: "그 밖의 유의 사항 {count}건은 종합 결론에 모두 수록함."
final_grade: {en: Final grade, ko: 종합등급}
letter_A: {en: Excellent, ko: 우수}
letter_B: {en: Good, ko: 양호}
letter_C: {en: Fair, ko: 보통}
letter_D: {en: Deficient, ko: 미흡}
letter_E: {en: Critical, ko: 불량}
average_only: {en: "Urgent work comes first", ko: "등급보다 긴급 조치가 우선함"}
incomplete: {en: Evidence is missing, ko: 자료 일부 누락}
provisional: {en: provisional, ko: 잠정}
provisional_text:
  en: The grade is provisional, because part of the evidence is missing.
  ko: 자료의 일부가 누락되어 이 등급은 잠정치임.
identity: {en: "{type}, {length} m by {width} m", ko: "{type}, 연장 {length} m, 폭 {width} m"}
built_in: {en: "built {year}", ko: "{year}년 준공"}
inspected_on: {en: "inspected {date}", ko: "{date} 점검"}
item: {en: Assessment, ko: 평가 항목}
result: {en: Result, ko: 결과}
see: {en: Ch., ko: 장}
actions: {en: Actions, ko: 조치 사항}
cautions: {en: Warnings, ko: 유의 사항}

bridge: {en: The bridge and its inspection, ko: 시설물 및 점검 개요}
bridge_data: {en: Bridge data, ko: 시설물 현황}
name: {en: Name, ko: 시설물명}
id: {en: Facility number, ko: 시설물 번호}
type: {en: Type, ko: 구조 형식}
built: {en: Built, ko: 준공 연도}
built_age: {en: "{year} (age {age})", ko: "{year}년(공용 {age}년)"}
length: {en: Length, ko: 연장}
width: {en: Width, ko: 폭}
spans: {en: Spans, ko: 경간 구성}
design_load: {en: Design load, ko: 설계하중}
lanes: {en: Lanes, ko: 차로 수}
traffic: {en: Traffic, ko: 교통량}
traffic_value: {en: "{count:num} vehicles a day", ko: "{count:num}대/일"}
trucks: {en: Trucks, ko: 화물차 비율}
detour: {en: Detour, ko: 우회 거리}
route: {en: Route, ko: 노선}
owner: {en: Owner, ko: 관리주체}
address: {en: Address, ko: 소재지}
position: {en: "Latitude, longitude", ko: "위도, 경도"}
organisation: {en: Prepared by, ko: 진단기관}

scope: {en: Scope of the inspection, ko: 점검 범위}
inspected: {en: Date of inspection, ko: 점검일}
inspector: {en: Inspector, ko: 점검자}
members_seen: {en: Members inspected, ko: 점검 부재 수}
members_unseen: {en: Not inspected, ko: 미점검 부재 수}
rows:
  en: "Rows read from the inspection: {read:num} ({used:num} used, {repaired:num} marked as repaired, {unrecognised:num} not recognised)."
  ko: "조사표 {read:num}행 중 사용 {used:num}행, 보수 완료 {repaired:num}행, 미인식 {unrecognised:num}행임."
naming:
  en: Spans (S), abutments (A) and piers (P) are numbered from the start of the bridge.
  ko: 경간(S), 교대(A), 교각(P)의 번호는 시점부터 차례로 매김.
unseen_table: {en: Members that were not inspected, ko: 미점검 부재}
unseen_note:
  en: Their condition is unknown. None of them is counted as sound.
  ko: 상태를 알 수 없는 부재이며, 양호한 것으로 간주하지 않음.
role: {en: Role, ko: 구분}
load_bearing: {en: Load-bearing, ko: 주요 부재}
secondary: {en: Secondary, ko: 보조 부재}

conclusion: {en: Conclusion, ko: 종합 결론}
statutory: {en: Statutory grade, ko: 법정 상태평가}
safety: {en: Safety grade, ko: 안전성평가}
declaration:
  en: "The undersigned have reviewed the findings, assumptions and conclusion of this report on {name} (final grade: {grade}; alerts: {alerts}). Until it is signed, it is the output of a program and not an engineer's opinion."
  ko: "아래 서명자는 {name} 안전진단 보고서의 조사 결과, 가정 사항 및 결론(종합등급 {grade}, 경보 {alerts}건)을 검토하였음. 서명 전의 보고서는 프로그램의 산출물이며 기술자의 의견이 아님."
engineer: {en: Responsible engineer, ko: 책임기술자}
approver: {en: Approved by, ko: 승인자}
signer: {en: Name, ko: 성명}
date: {en: Date, ko: 일자}
signature: {en: Signature, ko: 서명 또는 날인}

photo_missing: {en: "The photo {name} was not found.", ko: "사진 파일을 찾을 수 없음: {name}"}
photo_outside:
  en: "The photo {name} is outside the bridge's folder, and was not read."
  ko: "교량 폴더 밖의 사진이므로 읽지 않음: {name}"
photo_too_large: {en: "The photo {name} has too many pixels to read.", ko: "화소 수가 너무 많아 읽을 수 없는 사진: {name}"}
photo_unreadable:
  en: "The photo {name} is damaged, or is not JPEG, HEIC, PNG, WebP, TIFF, BMP or GIF."
  ko: "손상되었거나 지원 형식(JPEG, HEIC, PNG, WebP, TIFF, BMP, GIF)이 아닌 사진: {name}"

cover_action: {en: "{action} Alerts: {count}.", ko: "{action} 경보 {count}건."}
alert_count: {en: "Alerts ({count})", ko: "경보 {count}건"}
alert_condition: {en: "{member}: {state}.", ko: "{member}: {state}."}
alert_reviewer: {en: "{member}: {state}, by the reviewer's grade.", ko: "{member}: {state}(검토자 판정)."}
alert_capacity: {en: "{member}: too little capacity.", ko: "{member}: 내하력 부족."}
alert_major_defect: {en: "{member}: a major defect.", ko: "{member}: 중대한 결함."}
alert_doubt: {en: "{member}: taken as dangerous until a question is answered.", ko: "{member}: 확인 전까지 위험한 것으로 봄."}
further_alerts: {en: "Further alerts: {count}. The conclusion lists them all.", ko: "그 밖의 경보 {count}건은 종합 결론에 모두 수록함."}
further: {en: "And {count} more, in the conclusion.", ko: "그 밖의 {count}건은 종합 결론에 수록함."}
major_defects: {en: Major defects, ko: 중대한 결함}
critical_findings: {en: Critical findings, ko: 긴급 결함}
public_parts: {en: Defects of parts that the public uses, ko: 공중이 이용하는 부위의 결함}
questions: {en: Open questions, ko: 확인 요청 사항}
question: {en: Question, ko: 확인할 내용}
feared: {en: At worst, ko: 최악의 경우}
questions_note:
  en: "The verdict is provisional until the questions in black are answered. Those in grey do not affect it."
  ko: "검은 글씨의 항목을 확인할 때까지 판정은 잠정치임. 회색 항목은 판정에 영향을 주지 않음."
dates: {en: Next inspections, ko: 차기 점검·진단 시기}
date_legal: {en: Required, ko: 의무 기한}
date_advised: {en: Advised sooner, ko: 조기 실시 권고}
within_months: {en: "within {months} months", ko: "{months}개월 이내"}
standing: {en: Governing grade, ko: 적용 등급}
by_rules: {en: Fuzzy grade, ko: 퍼지 등급}
by_guideline: {en: "By the guideline: {reason}", ko: "세부지침 기준: {reason}"}
standing_note:
  en: The governing grade is the worst grade that any method gives the member, or a reviewer's grade. Alerts, repairs and the drawing follow it. The next three columns come from the fuzzy rules alone.
  ko: 적용 등급은 여러 평가 방법 중 가장 낮은 등급 또는 검토자의 등급이며, 경보·보수·등급도는 이를 따름. 퍼지 등급, β, 등급 범위는 퍼지 규칙의 값임.
not_the_verdict:
  en: "This chapter's grade is an average, and is not the verdict. The final grade is {grade}. {action}"
  ko: "이 장의 등급은 평균값이며 최종 판정이 아님. 종합등급은 {grade}임. {action}"
no_ranked_repairs:
  en: No repair of a single member is listed. The actions in the conclusion are still needed.
  ko: 부재별 보수 순위는 없으나, 종합 결론의 조치 사항은 이행해야 함.
segments: {en: Segments and numbered members, ko: 구간별 구조 형식 및 부재 수}
segment: {en: Spans, ko: 구간}
numbered: {en: At each span or support, ko: 경간·지점당 부재 수}
unit_count: {en: "{label} × {count}", ko: "{label} {count}개"}
statutory_line:
  en: "The worse of the {edition} guideline's condition grade (defect score {score}) and its safety assessment ({safety}). It sets the legal dates. The guideline's figures were not checked against the official text."
  ko: "{edition}년판 지침의 상태평가(결함도 점수 {score})와 안전성평가({safety}) 중 낮은 등급이며, 법정 점검 주기의 기준임. 지침의 수치는 원문과 대조하지 않음."
statutory_alone:
  en: "Defect score {score} by the {edition} guideline. This grade sets the legal dates. The guideline's figures were not checked against the official text."
  ko: "{edition}년판 세부지침에 따른 결함도 점수는 {score}이며, 이 등급이 법정 점검 주기의 기준임. 지침의 수치는 원문과 대조하지 않음."
scour_grade: {en: "Scour {grade}", ko: "세굴 {grade}"}
alert_rules: {en: The rules behind the alerts, ko: 경보의 근거가 된 규칙}
capacity_overruled:
  en: "Rating factor {rf}. This rating does not change the action: {action}"
  ko: "내하율 {rf}. 이 결과와 관계없이 {action}"
see_action: {en: See the action, ko: 조치 사항 참조}
state_carrying: {en: "{state}, and carries load.", ko: "주요 부재이며 {state}임."}
state_fitting: {en: "{state}.", ko: "{state}임."}
