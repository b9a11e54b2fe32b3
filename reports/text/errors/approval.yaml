# Why the workbench refuses a step that would take a danger off a bridge's record.
not_answered:
  en: "last time's findings are not answered at {members}"
  ko: "{members}의 지난 조사 내용을 확인하지 않았습니다"
answer:
  en: "Mark each of them as unchanged, grown, joined or repaired."
  ko: "각 손상을 변화 없음, 진전됨, 합쳐짐, 보수됨 중 하나로 표시하십시오."
lighter:
  en: "last time's dangerous defects are recorded as lighter ones at {members}"
  ko: "{members}의 위험한 손상이 지난 점검보다 가볍게 기록되었습니다"
own_record:
  en: "A joined defect is as severe as its worst part. If one was judged too severely last time, record it under its own number."
  ko: "합쳐진 손상은 가장 심한 부분에 맞추어 기록하십시오. 지난 판정이 지나쳤다면 그 손상의 번호로 따로 기록하십시오."
overridden:
  en: "the bridge would have no {member}, whose grade a reviewer has overridden"
  ko: "검토자가 등급을 조정한 {member}이(가) 교량에서 없어집니다"
withdraw:
  en: "A reviewer must withdraw the override first."
  ko: "먼저 검토자가 조정을 철회해야 합니다."
had_alert:
  en: "the bridge would have no {member}, which had an alert last time"
  ko: "지난 점검에서 경보가 있었던 {member}이(가) 교량에서 없어집니다"
correct_last:
  en: "First correct the last inspection: move the defect to the right member, or mark it as repaired."
  ko: "먼저 지난 점검을 정정하여 손상을 올바른 부재로 옮기거나 보수 완료로 표시하십시오."
