# How surveys are laid out: further headings, the words that place a defect, marks of repair and of
# growth, and the limits for matching two surveys. Model-written, from the layouts of Korean surveys.
# vocabulary.yaml and a bridge's own vocabulary file win over the headings here.
format_version: 1

headers:
  member: [손상부재명, 결함부재, 결함부위, 부재및부위]
  location: [where, 경간위치, 경간명, 경간및지점번호, 지점위치, 위치구분, pier no, support no]
  section: [도면, 도면명, 망도명]
  member number: [부재 순번, 거더번호, 주형번호, 받침번호, 기둥번호, 가로보번호, 케이블번호, 거더 no, 받침 no, member no, girder no, girder number, beam no, bearing no, bearing number, column no, cable no, cable number, unit no, unit name]
  face: [면, 손상면, 조사면, 부재면, side]
  spot: [세부위치, 상세위치, 위치상세, detailed location, location detail]
  along: [종방향 위치, 교축방향 위치, 거리, 이격거리, 시점거리, 위치(m), x좌표, distance, position (m), distance along]
  across: [횡방향 위치, 교축직각방향 위치, y좌표, offset, distance across]
  station: [측점, sta, chainage]
  defect number: [손상번호, 결함번호, 관리번호, 손상관리번호, 고유번호, 손상 id, 손상 no, defect no, defect id, defect ref, damage no, damage id, crack no, crack id]
  serial: [번호, 순번, 연번, 일련번호, "no", number, id, ref]
  detail: [상세내용, 세부내용, 손상상세, 손상설명, 상태, 내용, details, condition]
  state: [손상 단계, defect state]
  defect part: [손상 부분]
  grade: [판정, 판정등급, 평가결과, 평가, 부재등급, 상태평가등급, 결함등급, 결함도]
  crack width: [균열 최대폭, 최대폭, crack w]
  length: [length/height, height/length, 길이/높이, 높이/길이, 장변, len, 손상연장, 결함길이]
  width: [단변, h, 넓이(m), 손상너비, 결함폭]
  size: [규격, 손상규격]
  depth: [두께, 세굴깊이, 세굴심, scour depth]
  share: [손상면적률, 손상면적율, 손상면적비, 면적비, 부식률, 부식율, 부식면적률, 결함률, area ratio]
  area: [결함면적, 부식면적]
  quantity: [총물량, 물량계, total quantity]
  count: [건수, nos, number of cracks]
  present: [유무, 손상 유무, 결함 유무, 발생 유무, 발생 여부, 손상 여부, 이상 유무, 해당 여부, found]
  status: [repair, 구/신, 기존/신규]
  growth: [진행여부, 진행성, 진전여부, 진행 상태, 진행, 변화, 전차 대비, 전회 대비, growing, trend, progress]
  repaired: [보수상태, 보수완료여부, 보수확인, repair status]
  repair date: [보수일, 보수일자, 보수년도, 보수연도, 보수완료일, 조치일, 조치일자, repaired on, date repaired, repair year]
  photo: [사진번호, 사진 no, 사진명, photo no, photo number, photo ref]
  caption: [사진 설명, 사진내용, photo caption]
  unseen: [미점검 사유, 점검불가 사유, not inspected because]
  doubt: [확인 필요, to confirm]
  element quantities: [요소별 상태 물량]
  date: [점검일, 점검일자, 조사일, 조사일자, 일자, 날짜, inspected, inspected on, inspection date, survey date]

# Columns that hold no evidence of a member's condition, though they may hold numbers.
unread: [단가, 금액, 공사비, 보수비, 보수비용, 개략공사비, 보수물량, 할증, 할증률, 우선순위, 순위, 쪽, 페이지, 도면번호, 망도, 틀, 신규, 행, 지침 표, 판정 근거, 연도, 년도, 발생년도, 발견년도, 발생연도, 최초발견, 최초발견일, 준공년도, 위도, 경도, 증감, 증감량, 구조형식, 형식, 점검면적, 부재면적, 차로, 시설물번호, 교량번호,
  unit price, price, cost, priority, rank, page, drawing, year, first seen, latitude, longitude, lane, structure type, bridge id, row, resulting grade, source row, 판정 결과, 원본 행]

words:
  # These say where on the bridge a defect is. They name the pavement only if nothing else is named.
  place: [보도, 보도부, 인도, 인도부, 보행로, 교면, 노면, sidewalk, footway, footpath, walkway]
  # A member before one of these is only a landmark: 배수구측 바닥판, the drain side of the deck.
  beside: [측, 쪽, 간, 편, 측부, 방면, 위치, 설치부, 설치부위, 접합부, 접속부, side]
  before: [by, over, above, behind, alongside, close to, opposite, underneath]  # and one after these
  # So is a fitting before one of these, and any member if another follows: 받침 하부 교각.
  below: [하부, 하면, 하단, 하단부, 저면, 상부, 상단, 상면, 부, 부위, 구간, 직하부, area, zone]
  # Beside a place alone, a defect in these words is in the structure under it.
  through: [펀칭, 관통, 뚫림, punch, full depth]
  # Parts of a member whose names hold another member's.
  spot: [bearing seat, bearing shelf, bearing area, 받침면, 받침대부]
  # Too general to name a member. The location or the wording must then name it.
  group: [상부구조, 상부공, 상부, 기타, 기타부재, 본체, superstructure, other, others]
  # As a member, these are `all`.
  rest: [그 외, 그 외 부재, 그 밖의 부재, 나머지, 나머지 부재, 전체 부재, all others, all other members, other members, everything else, rest]
  start: [시점, 시점측, 시점부, start]
  end: [종점, 종점측, 종점부, far end]
  new: [신, 신규, 신규손상, 신규발생, new]
  grown: [진행, 진행중, 진행성, 진전, 진전됨, 확대, 확대됨, 확장, 증가, 악화, grown, growing, widened, widening, lengthened, progressing, active, increased, worse]
  unchanged: [변화없음, 변동없음, 진행없음, 진전없음, 비진행, 비진행성, 동일, 유지, 정지, unchanged, no change, stable, same, dormant]
  # Beside a mark of repair these change nothing: 에폭시 주입 보수완료.
  beside repair: [에폭시, 주입, 주입보수, 표면처리, 표면보수, 단면보수, 단면복구, 충전, 충진, 재도장, 재포장, 실링, 공법, 공사, 금회, 상반기, 하반기, 초, 말, 사진, 참조,
    photo, see,
    epoxy, resin, mortar, with, by, "on", during, jan, feb, mar, apr, jun, jul, aug, sep, sept, oct, nov, dec, january, february, march, april, june, july, august, september, october, november, december]
  # With one of these, "done" is a mark of repair: 단면복구 완료.
  method: [주입, 표면처리, 보수, 복구, 충전, 충진, 재도장, 재포장, 실링]
  # Beside a mark in another column, a date in a note with one of these is the repair's.
  repair: [보수, 조치, 교체, repair, fixed, sealed, patched]
  # A mark that may tell of the repair that failed.
  earlier repair: [기보수, previously repaired]
  # The answer that an old repair still holds.
  confirmed: [confirmed, still sound, 보수확인, 보수상태 양호, 재발없음]
  # Under `repaired`, these say yes, and these no.
  ticked: [완, 필, 실시, ◯, ◎, √, ☑]
  crossed out: [x, ×, ✕, ✗, △, 미, 불필요, 진행중, 보수중, 해당없음, in progress, not needed, partial]
  # A count that is not known.
  many: [다수, 다수개소, 여러, 수개소, many, several, numerous, multiple]
  # Beside the sizes of one defect, a whole number under these is how many there are.
  pieces: [수량, 손상수량, qty]
  # In a grade grid, the rows that sum up.
  summary: [평균, 가중치, 환산, 결함도, 점수, 결과, 등급, 합계, 소계, average, mean, weight, score, result, total, overall]
  # In a report, a table with such a heading and no sizes plans repairs, and is no survey.
  plan: [보수물량, 보수방안, 공법, 시급성, 우선순위, 요령, 공사비, repair method, priority]
  # A caption with one of these holds this inspection too, though it speaks of the last.
  compared: [비교, 대비, 이후, 추가, 신규, 없던, compar, since, after, new, not in, additional]
  # A worksheet or a table with such a name says again what the list of defects says.
  digest: [총괄, 집계, 요약, 사진대지, 사진첩, 보수물량, 공사비, 단가, 금액, 내역서, summary, photo log, photo sheet, photos, estimate, unit price]
  # One with such a name is no survey.
  sample: [작성예시, 작성예, 기재예시, 예시, 샘플, example, examples, sample]
  # One with such a name holds the repairs of earlier years, unless it also has a word of `ongoing`.
  ongoing: [현황, 현재, 금회, current, defects]
  history: [보수이력, 보강이력, repair history, maintenance history, repair log, past repairs]
  # Alone in a column that is not read, these call the row dangerous. So does a yes or an `applies` under a `flag`.
  grave: [불량, 위험, 긴급, 즉시, 긴급보수, 긴급보강, 즉시보수, 즉시조치, 중대, 중대결함, 중대한 결함, 심각, poor, very poor, severe, critical, serious, failed, unsafe, urgent, immediate, emergency, cs3, cs4,
    4b, 4c, 4d, 4e, 5b, 5c, 5d, 5e]  # severity and extent in the UK's code
  applies: [해당, 해당함, 있음, 필요, 有]
  flag: [중대, 긴급, 위험, 통행제한, 사용제한, 통제, closure, critical, urgent, unsafe]
  # Beside a mark of repair, these say that the defect was only watched or held up.
  stopgap: [게이지, 계측, 관찰, 모니터링, 임시, 가설, 가벤트, 통제, gauge, gage, tell tale, monitor, temporar, shoring, propped]
  # In a note, a width beside one of these is a limit, and no measurement.
  limit: [허용, 기준, 관리치, 이상시, 초과시, 진전시, 진행시, 확대시, 경우, limit, allow, threshold, exceed]

# What a place word stands on, where the defect cannot be the fitting's own.
under_places: deck

faces:
  top: [상면, 윗면, top, topside, upper face]
  underside: [하면, 저면, 밑면, underside, soffit, bottom]
  left: [좌측, 좌측면, 좌, left]
  right: [우측, 우측면, 우, right]
  front: [전면, 정면, 앞면, front]
  back: [배면, 후면, 뒷면, back, rear]
  inside: [내부, inside, interior]

# Letters before the number of a numbered member, beside those of members.yaml.
prefixes:
  girder: [g, gd, b]
  bearing: [sh, shoe, b, br, brg, g]
  pier: [c, col]
  cross beam: [cb, c, d]
  cable: [c, ca, sc, h]

# Headings of the grade grid that mean something else in a list.
grid:
  support: [하부, 교대교각]
  girder: [주부재]
tests:
  carbonation: [탄산화, 중성화, carbonation]
  chloride: [염화물, 염화물 함유량, 염화물량, chloride, chlorides]
  freeboard: [여유고, 월류, freeboard]
levels:
  superstructure: [상, 상부, 상부구조, upper, superstructure]
  substructure: [하, 하부, 하부구조, lower, substructure]

# A repair that is dated more than this before the inspection is asked about. Two years is the
# interval of 정밀안전점검 for grades B and C, so an older repair was there at the last one.
recent_repair_months: 24
# A plain yes under `repaired` is asked about beside this severity, or a worse one.
repair_asked_from: severe

# Nobody records these in mm. A depth of theirs with no unit, and under this figure, is in m.
metres_deep: {scour: 30, exposed foundation: 30}

history:
  wider_mm: 0.05     # half a step of a crack gauge
  larger_share: 0.1  # a length, an area, a depth or a count has grown if it rose by this share
  near_m: 1.5        # two records are of one defect only within this, plus half its length
