# Damage maps and photo sheets.
title: {en: Damage maps, ko: 외관조사망도}
of: {en: "Damage map of {location}", ko: "{location} 외관조사망도"}
table: {en: "Defects at {location}", ko: "{location} 손상 물량표"}
note:
  en: A symbol marks a defect's middle, and is not to scale. A dotted line means that only its distance along the face is known. A face with a grey outline has an assumed size.
  ko: 기호는 손상의 중심 위치이며 크기는 축척과 무관함. 점선은 종방향 거리만 기록된 손상, 회색 테두리는 치수를 가정한 면임.
axes:
  en: "The grid is in {unit}. A span's members are drawn from their end nearer A1, and a support's from the left edge as seen from A1. Level faces are seen from above."
  ko: "격자의 단위는 {unit}임. 경간 부재는 A1 쪽 끝을, 지점 부재는 A1에서 본 좌측 끝을 기준으로 하며, 수평면은 위에서 본 방향으로 그림."
not_drawn: {en: "Not drawn, since the position is not known: no. {numbers}.", ko: "위치가 확인되지 않아 도면에 표시하지 않은 손상: {numbers}번."}
no_defects: {en: The survey names no defect on these members., ko: 조사표에 기재된 손상 내용 없음.}
not_inspected: {en: "Not inspected: {members}.", ko: "미점검 부재: {members}."}
face_top: {en: top, ko: 상면}
face_underside: {en: underside, ko: 하면}
face_left: {en: left, ko: 좌측}
face_right: {en: right, ko: 우측}
face_front: {en: front, ko: 전면}
face_back: {en: back, ko: 배면}
face_inside: {en: inside, ko: 내부}
from_left: {en: left edge, ko: 좌측 끝}
from_support: {en: "{support}", ko: "{support}"}
no_position: {en: no position, ko: 위치 미기재}
no_face: {en: "face not given", ko: "면 미기재"}
no_unit: {en: member's number not given, ko: 부재 번호 미기재}
outside: {en: outside the face, ko: 부재 범위 밖}
position: {en: Position, ko: 손상 위치}
size: {en: Size, ko: 규모}
crack: {en: "Crack ({unit})", ko: "균열폭 ({unit})"}
sides: {en: "Size ({unit})", ko: "길이×폭 ({unit})"}
count: {en: Count, ko: 개소}
quantity: {en: Quantity, ko: 물량}
change: {en: Change, ko: 전차 대비}
photo: {en: Photo, ko: 사진}

photo_sheets: {en: Photo sheets, ko: 사진대지}
today: {en: This inspection, ko: 금회}
last_time: {en: Last inspection, ko: 전차}
only_earlier: {en: "Photos of the last inspection, of defects that have none today", ko: 금회 사진이 없는 전차 손상 사진}
no_photos: {en: The survey names no photos., ko: 조사표에 연결된 사진이 없음.}
defect: {en: "Defect {numbers}", ko: "손상 {numbers}번"}
placed_only:
  en: "A member is drawn only if a defect on it has a position."
  ko: "위치가 기재된 손상이 있는 부재만 그림."
span: {en: "Span {location}", ko: "{location} 경간"}
support: {en: "Support {location}", ko: "{location} 지점"}
