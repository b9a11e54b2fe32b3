# How a wording is read for its state and its part. Model-written.
#
# A wording is cut into phrases, and each phrase is a set of features in any order: the defects and
# general words of vocabulary.yaml, and the things and cues below. Korean words may be stems, and
# spacing does not matter. The longest word wins; a word may stand in several lists.
#
# A feature that is denied, as in "전도 위험 없음" or "not working", becomes `no X`. A thing that only
# says where becomes `near X`, and one in a phrase that denies its defect `unharmed X`. A thing is
# also `bare X` unless it only describes a `heads` thing after it, as "web" does in "web stiffener".
# `itself` is a phrase that names no thing and no part; `whole` one that names only the member.
# The figures are `percent`, `ratio` (times a thickness), `spacing` and `depth` (mm), `chloride`
# (kg/m³) and `run` (the expansion length, m).
#
# In a pattern, | is "or", + is "and", ! is "not", and what follows & may be in another phrase.
# A list of patterns fits where any one does.
format_version: 1

things:
  pile: [말뚝, 파일, 강관말뚝, 케이슨, 우물통, pile, piling, caisson, shaft, well foundation]
  footing: [기초, 푸팅, 후팅, 파일캡, footing, foundation, pile cap, pilecap, spread footing]
  top: [상부, 상면, 상단, 윗면, 윗부분, 두부, 머리, top, upper, head, topside]
  side: [측면, 옆면, side]
  underside: [하부, 하단, 하면, 저면, 밑면, 바닥면, 밑, 아래, underside, bottom, base, under, underneath, beneath, below, soffit, foot]
  armour: [사석, 세굴방지공, 세굴보호공, 하상보호공, 보호공, riprap, rip rap, scour protection, apron, gabion, 돌망태]
  fill: [배면, 배면토, 뒤채움, 뒷채움, 주변지반, 성토, 되메우기, 접속부, fill, backfill, surrounding ground, ground around, ground beside, soil around, approach]
  facing: [블록, 블럭, 호안, 석축, 비탈덮기, 비탈면, 사면, 법면, 앞성토, 앞성토부, block, facing, revetment, slope, pitching, embankment, paving]
  wing: [날개벽, 옹벽, retaining wall, 윙월, wing wall, wingwall, wing]
  body: [구체, 본체, 교대, 흉벽, body, stem, abutment, breast wall, back wall, backwall, finger, 핑거, 강판, 레일]
  anchor block: [앵커블록, 앵커블럭, 앵커리지, anchor block, anchorage block, anchorage chamber]
  girder: [거더, 주형, 상부구조, 상판, 바닥판, 슬래브, 주변부재, girder, beam, superstructure, span, deck, slab]
  column: [교각, 기둥, 주탑, 피어, pier, column, pylon, tower]
  bearing: [받침, 교좌, bearing, seat]
  concrete: [콘크리트, 피복, 조각, 파편, concrete, piece, lump, fragment]
  run of railing: [난간, 방호벽, 가드레일, 패널, 구간, railing, rail, handrail, guardrail, barrier, parapet, panel, section, length]
  approach slab: [접속슬래브, 접속슬라브, 접속판, approach slab]
  roller: [롤러, 로커, 포트, 피봇, 핀, 주물, roller, rocker, pot, pin, casting]
  fixing: [고정부, 연결부, 앵커, 앙카, 베이스플레이트, anchor, fixing, base plate, connection]
  thickness: [두께, thickness, 직경, 지름, diameter]
  end: [단부, 지점부, 받침부, 끝단, 거더끝, end, support, bearing area, over the bearing]
  cantilever: [캔틸레버, 켄틸레버, 내민부, cantilever, overhang]
  deck plate: [데크플레이트, 덱플레이트, 영구거푸집, deck plate, sip form, stay in place form, metal decking, steel decking]
  bars: [철근, 스터럽, 주근, 늑근, rebar, reinforcement, reinforcing bar, reinforcing steel, stirrup, bar]
  tendon: [강연선, 긴장재, 텐던, 강선, 소선, 강봉, 와이어, 스트랜드, ps강재, pc강재, strand, tendon, wire, prestressing steel, prestressing bar, pt bar, post tensioning, prestressing cable]
  cable: [케이블, cable]
  duct: [보호관, 쉬스, 시스관, 시스, 쉬이스, 덕트, 피복관, 래핑, 랩핑, hdpe, duct, sheath, sheathing, wrapping, stay pipe, protective pipe, protective tube]
  grout: [그라우트, 그라우팅, 충전재, 충전결함, grout, grouting, ungrouted]
  anchorage: [정착부, 정착구, 정착장치, 정착단, 정착블록, 정착블럭, 정착판, 지압판, 앵커헤드, 소켓, anchorage, anchor head, anchor zone, anchor plate, end block, socket]
  cap: [보호캡, 캡, 보호콘크리트, 마감, 몰탈, 모르타르, 덮개, cap, mortar, capping, pour back, cover]
  damper: [댐퍼, 제진장치, damper, dampener]
  band: [밴드, 새들, 클램프, band, saddle, clamp]
  main: [주부재, 플랜지, 플렌지, 후렌지, 복부, 웨브, 종리브, u리브, 지점부보강재, 지점보강재, 지점부수직보강재, 지점부격벽, 모재, 거더, 주형, web, flange, main member, main part, primary member, bearing stiffener, longitudinal rib, trough, girder, chord]
  secondary: [보조부재, 보강재, 횡리브, 스티프너, 보강리브, stiffener, transverse rib, cross rib, secondary]
  tension: [인장플랜지, 인장측, 인장부, 하부플랜지, tension flange, bottom flange, lower flange, tension zone]
  gusset: [연결판, 거세트, 거셋, 가셋, 격점부, gusset]
  weld: [용접, weld, welding, welded]
  bolt: [볼트, 너트, 리벳, bolt, nut, rivet]
  restraint: [고정장치, 이동제한장치, 스토퍼, 사이드블록, 사이드블럭, keeper, restraint, stopper, side block, guide bar, hold down]
  rubber: [고무, 탄성받침, 탄성체, 탄성패드, rubber, elastomer, elastomeric, neoprene, pad]
  shim: [보강철판, 보강강판, 내부철판, 내부강판, 내부보강판, 적층철판, 적층강판, shim, laminate, lamination, reinforcing plate, reinforcement plate, internal plate, inner plate, embedded plate, internal steel plate, inner steel plate, internal steel]
  slide: [미끄럼판, 미끄럼면, 활동면, 활동판, 슬라이딩, 마찰면, sliding plate, slide plate, sliding surface, slider, ptfe]
  seat: [콘크리트, 몰탈, 모르타르, 모탈, 모르터, 받침대, 좌대, concrete, mortar, plinth, pedestal, seat, bedding, grout pad]
  paint: [도장, 도막, 페인트, 도금, paint, coating, paintwork]
  panel: [방음판, 흡음판, 방음패널, 투명판, noise panel, acoustic panel, sound panel, noise barrier panel]
  post: [지주, 기둥, 고정부, post, upright, frame]
  lid: [맨홀, 환기구, 환풍구, 핸드홀, manhole, vent cover, vent grating, ventilation cover, access cover]
  seam: [이음부, 연결부, 접합부, 조인트, 줄눈, joint, seam, junction]
members: [girder, column, body, footing, bearing]  # the things that may be a whole member
heads: [duct, anchorage, secondary, wing, facing, damper, band, panel, cap]

cues:
  # These hide the shorter words within them.
  none: [가동단, 가동받침, 신축이음, 신축장, 신축장치, 낙석방지, 재포장부, 재포장완료, 교체완료, 받침블록, 전단키블록, 파일론, 시스템, 결속선, 잡철근, 통신케이블, 전력케이블, 안전난간, 안전점검, 안전진단, 안전시설, utility cable, through thickness, 용접철망, tie wire, wire mesh, half joint, rock fall fence, fracture critical, drain hole, drainage hole, vent hole, cope hole, lifting hole, stop hole, arrest hole, 배수용구멍, 배수구멍, 물구멍, 이동량눈금자, 이동량표시, full depth repair, full depth patch]
  # How much
  wide: [전반, 전체, 전부, 전면적, 전면부식, 전면노출, 전본수, 전수, every, 대부분, 대다수, 모두, 모든, 완전, 전구간, 전길이, 전장, 광범위, 전폭, 폭이상, 넓게, 전혀, generally, general, throughout, entire, entirely, whole, wholly, all, most, mostly, fully, full, completely, complete, totally, widely, widespread, extensive, extensively, overall, largely]
  partial: [부분, 일부, 국부, 국소, 한쪽, 모서리, 가장자리, 되지는, partly, partial, partially, local, locally, localised, localized, in places, in part, some, one, a few, corner, edge, isolated]
  slight: [경미, 미세, 미미, 소량, 약간, 다소, 조금, 가벼운, 소규모, 살짝, slight, slightly, minor, light, lightly, small, superficial, a little, 허용치이내, 허용범위이내, 허용범위내, 허용치내, within limits, within tolerance, within the limit, cosmetic]
  fine: [미세, 실균열, 헤어, 잔균열, hairline, fine, micro]
  severe: [심한, 심함, 심하, 심해, 심각, 심화, 극심, 심히, 현저, 크게, severe, severely, heavy, heavily, serious, seriously, badly, major, gross, advanced]
  excess: [과다, 과대, 과도, 지나친, excessive, excessively, too much, too far, too wide, large]
  many: [다수, 다량, 많은, 많음, 많이, 가득, many, numerous, multiple, much, a lot, full of, packed]
  half: [절반, 반이상, half]
  surface: [표면, 겉면, 외부, 외관, 표층, surface, outside, external, outer, superficial]
  inner: [내부, 속, inner, internal, inside, interior, within]
  rust: [녹, 발청, rust, rusty, rusted, rusting]
  spot: [점녹, 점상, 점부식, 녹반점, spot, speck, freckle, pinpoint]
  pitted: [공식, 국부부식, 패임, 가늘어, pitting, pitted, pit, thinned, thinning, necking]
  # What has happened
  showing: [드러, 보임, 보인, 보이, bared, bare, visible, showing, uncovered, laid bare, unsupported, free standing, standing free, stand free]
  covered: [미노출, 매립상태, 묻혀, 덮여, still buried, still covered, still embedded, remains buried, remain buried]
  undermined: [하부세굴, 저면세굴, 하부유실, 하부공동, 공중에, 떠있, hanging, loss of support, undermined, undermining, undercut, undercutting]
  reached: [까지, down to, as far as, reached, reaches]
  uneven: [부등, 부동침하, 불균등, 편침하, 측방유동, 한쪽침하, uneven, unevenly, differential, differentially, unequal, lateral flow, lateral spreading, lateral spread]
  even: [균등, 균일, even, evenly, uniform, uniformly]
  pushed: [토압, 시공오차, 시공시, 충돌, earth pressure, as built, built out of plumb, impact, collision]
  overturn: [전도, 넘어, 쓰러, 도괴, overturn, overturning, overturned, topple, toppling, toppled, fall over, falling over, fallen over, tip over, tipping, tipped over, knocked over]
  collapse: [붕괴, 붕락, 무너, collapse, collapsed, collapsing, fallen in, caved, slid, slumped, failed]
  fall: [탈락, 낙교, 낙하, 추락, 이탈, 떨어, 빠질, fall, falling, fallen, drop, dropping, unseat, unseated, unseating, come off, coming off, come out, give way, giving way, lose support, lose its support, loss of support]
  escaping: [유출, 유실, 새어, 빠져, escaping, escape, running out, leaking, washing out, spilling, washed out]
  between: [사이, 접합부, 접속부, 이음부, 경계, between, junction, joint, interface]
  flexural: [휨, flexural, bending]
  crushed: [압괴, 압쇄, 할렬, 파열, 슬립, 미끄러, 빠짐, 함몰, crushed, crushing, burst, bursting, slipped, slipping, pulled out, pulled through]
  snapped: [단선, 끊어, 끊김, broken, break, snapped, severed]
  salt: [염화물, 염분, 함량, chloride, content]
  punch: [펀칭, punching]
  wire break: [단선]
  blow: [충격, 충돌, 낙뢰, impact, blow, struck, collision, lightning]
  slack: [긴장력, 축력, 체결력, 장력, tension, preload, clamping force]
  unfilled: [미충전, 충전결함, 충전불량, 충전부족, 충진불량, 충진부족, 주입불량, ungrouted, unfilled, incomplete]
  unfused: [용입부족, 용입불량, 용접누락, 미용접, 융합불량, 융합부족, lack of fusion, lack of penetration, incomplete penetration, incomplete fusion, unwelded, not welded, unfused]
  parted: [연결기능상실, 분리, 벌어, 전단면, parted, separated, right through, right across, full width, full depth, loss of connection]
  through: [관통, through]
  unseating: [낙교, unseat, unseated, unseating]
  failed: [failed, failure]
  destroyed: [파괴, 압괴, 압쇄, 괴멸, crushed, crushing, destroyed, demolished, shattered]
  mode: [전단파괴, 휨파괴, 압축파괴, 인장파괴, 취성파괴, shear failure, flexural failure, bending failure, compression failure, structural failure, failed in shear, failed in bending, failed in flexure, failed in compression]
  halved: [두동강, 양분, in two, in half, into two]
  fell: [추락, 낙교, 내려앉, fell, fallen off, fallen from, fallen through, dropped, unseated, span down]
  swept: [유실, 떠내려, washed away, washed out, swept away, carried away]
  slid: [활동, 미끄러, sliding, slid]
  torn: [찢, 파열, torn, tear, ripped, unzipped, tearing]
  eaten: [부식관통, 관통부식, 부식천공, corroded through, rusted through, holed through]
  hole: [천공, 구멍, 관통, hole, holed, perforation, perforated]
  kinked: [꺾임, 꺾여, 꺾인, kinked, kink, folded]
  daylight: [straight through, right through, 내려다보, 하늘이보, 빛이보, 빛이새, 전두께, daylight, see through, full depth, full thickness]
  came away: [떨어져나, broken away, broken off, broke away, broke off, sheared off, torn off]
  foreseen: [우려, 위험, 가능성, 예상, risk, danger, may, might, could, liable to, likely to]
  shaking: [진동, 떨림, vibration, vibrating, oscillation, galloping]
  lifted: [들뜸, 들떠, 들뜬, 들림, 들려, 떠있, 떠서, 떠버, 부상, 밀착불량, 밀착되지않, 밀착안, 미밀착, 접촉불량, lift, lifted, lifting, lift off, liftoff, uplift, floating, out of contact, not in contact, no contact, loss of contact, lost contact, not seated, not bearing, gap under, gap beneath, gap below]
  bulge: [부풀, 배부름, 팽출, 팽창, bulge, bulged, bulging, swollen, swelling]
  shear: [전단, 편기, shear, sheared]
  stuck: [고착, 고정됨, 굳어, seized, frozen, locked, stuck, jammed, rusted solid, rusted fast]
  working: [작동, 가동, 거동, 기능, 신축, 움직, 회전, 동작, 구동, 미끄러지, work, working, function, functioning, functional, operate, operating, operational, operation, move, moving, slide, sliding, rotate, rotating, expand]
  inoperable: [고장, 이동불가, 이동불능, 이동안, 이동하지않, 안움직, 못움직, 미작동, not moving, seized solid, frozen solid, locked solid, inoperable, inoperative, nonfunctional, nonoperational, unserviceable, nonfunctioning, out of order, out of action, immobile, immovable]
  impossible: [불능, 불가, 상실, 정지, 마비, lost, loss of function, stopped, ceased, impossible]
  poor: [불량, 장애, 미흡, 구속, 제한, 원활치, poor, poorly, restricted, restrained, impaired, hindered, malfunction, malfunctioning, sticking, stiff]
  properly: [원활, 제대로, 정상적, 잘, 충분히, properly, freely, smoothly, correctly, well, as designed, as intended, normally]
  abnormal: [이상, 비정상, abnormal, unusual, unexpected]
  travel: [여유, 여유량, 가동여유, 이동여유, 이동량, 가동량, travel, movement capacity, movement range, movement allowance, remaining movement]
  gap: [유간, gap, opening]
  design: [설계기준, 설계여유량, design margin, design allowance, design standard, design code]
  touching: [접해, 접촉, 접함, 맞닿, 밀착, 협착, touching, touches, in contact, hard against, butting, closed]
  jolt: [충격, 덜컹, jolt, jolting, bump, bumping, impact, thump]
  traffic: [주행, 통행, 차량, 운전, 승차감, traffic, vehicle, driving, driver, ride, riding]
  constant: [상시, 항상, 수막, constant, constantly, permanent, permanently, always, aquaplaning, hydroplaning]
  impassable: [통행불가, 주행불가, 통행이불가, 주행이불가, 통행불능, 주행불능, impassable, undrivable, cannot pass, cannot be driven]
  renew: [재설치, 교체, 재포장, 전면보수, 전반적보수, 전반적인보수, replace, replaced, replacement, replacing, renew, renewed, renewal, reinstall, reinstalled, reinstallation, resurface, resurfaced, resurfacing, repave, repaving, relaid, beyond repair]
  needed: [필요, 요망, 요함, 요구, 고려, 해야, 시급, need, needed, needing, must, should, require, required, requiring, due for, beyond repair]
  flow: [배수, 통수, 물빠짐, drains, draining, drainage, flow, flowing]
  rockfall: [낙석, rockfall, rock fall, falling rock, fallen rock, boulder]
  # What it means
  safety: [안전성, 안정성, 안전, stability, safety, integrity]
  capacity: [내하력, 내력, 지지력, 지지단면, 지지면적, capacity, strength, support area, supporting area, bearing area]
  reduced: [저하, 감소, 부족, 미확보, 위협, 위해, 문제, 영향, 지장, 저해, 떨어짐, 떨어져, 떨어진, 떨어뜨, reduced, reduce, reducing, reduction, lowered, lowers, lowering, compromised, compromise, compromising, threatened, threaten, threatening, endangered, endanger, endangering, affected, affect, affecting, effect, impaired, impair, impairing, hinder, hindering, insufficient, inadequate, loss of, short of, lack of, problem]
  unsafe: [불안정, 불안전, unstable, unsafe, instability]
  danger: [위험, 사고, danger, dangerous, hazard, hazardous]
  risk: [위험, 우려, 가능성, 가능, 의심, 예상, 직전, 임박, 수있, risk, danger, may, might, could, likely, liable, possible, possibly, potential, imminent, about to, suspected, threat]
  people: [보행, 통행, 주행, 차량, 제3자, 낙하, pedestrian, public, traffic, road user, third party]
  unsettled: [검토, 확인필요, 조사필요, 여부, 불명, 미상, review, check, checked, assess, assessed, assessment, unknown, unclear, whether]
  holds: [기능유지, 견고, 이상없, holding, holds, firm, firmly, secure, intact]
  growing: [진전, 진행, 확대, 증가, 성장, growing, grown, grew, growth, widening, widened, lengthened, progressing, propagating, propagated, active]
  # Denials that reach only cues. Those of vocabulary.yaml reach defects too.
  not after: [않, 안됨, 안함, 안돼, 안되, 안된, 못함, 못하, 못한, 없, 아님, 아니]
  not before: [no longer, cannot, can t, doesn t, don t, isn t, won t, unable to, fails to, failed to, never, non]

# A denial passes over these, on its way to what it denies.
adverbs: [properly]
# A note with only these and things gives no state.
degrees: [wide, partial, slight, severe, many, half, excess, surface, inner, reached, between]
# "X 위험 없음" denies these defects too.
feared: [overturn, collapse, fall, punch, slid]
# Beside `foreseen` these have not happened yet, and give the feature `feared harm` in their place.
foreseeable: [fracture]
# A lone length in the wording of one of these, as in "3.5 m of scour", is its depth.
by_depth: [scour, settlement, step]
# A phrase that has one of these never says that its member is sound.
worrying: [endangered, weakened, dead, hindered, abnormal, danger, poor]

# Words of a danger that no rule above may have understood. If a load-bearing member's phrase fits,
# and its defects have no state and are not very severe, the row gets a question. So does a row whose
# note alone names a defect of the severity `grave_from` or worse; beside one of `hedges`, a very
# severe one.
grave_from: severe
hedges: [risk, needed, unsettled]
# So does a row with no size, if this many words beside its defects are not known.
unread_words: 3
grave:
  - unseating|mode|halved|overturn|punch|eaten + !sound + !facing + !fill + !armour
  - torn|snapped|destroyed|collapse + bare main|tension|gusset|pile|bare tendon|bare bars|column + !paint + !slight + !surface + !partial + !rubber + !facing + !fill + !armour + !breakage
  - torn|destroyed + !paint + !slight + !surface + !partial + !rubber + !duct + !cap + !facing + !fill + !armour + !secondary + !fitting damage
  - came away + cantilever|bare girder|bare column|pile|tension + !concrete + !paint + !bolt + !slight + !partial
  - parted + pile|footing|tension|gusset + breakage|other + !facing + !fill + !wing + !slight
  - parted + seam + other + !slight
  - parted + open joint + depth>=3
  - spalling|void|breakage|corrosion|weathering & daylight + !crack + !rubber + !paint
  - anchorage|bare tendon + !cap + !duct & crushed
  - bearing + fall + other
  - thickness|percent>=10 + reduced|section loss + bare bars|bare tendon + !cap
  - kinked + deformation + !slight + !secondary
  - slack + impossible|loss + !bolt + !band
  - bolt + shear + many|wide

# Features that stand for patterns. Each may use those above it.
senses:
  exposed: exposure|exposed foundation|showing|undermined
  broken: fracture|breakage
  safe: [safety|capacity + no reduced|sound, no unsafe]
  endangered: [safety + reduced|impossible + !slight + !unsettled + !sound, unsafe]
  weakened: capacity + reduced|impossible + !slight + !unsettled
  dead: [inoperable, no working + !properly + !abnormal, working + impossible, stuck + wide]
  hindered: [working + poor|reduced, no working + properly, working + abnormal, stuck]
  toppling: [overturn, tilting|collapse + risk]
  tilted by settling: [uneven + settlement|tilting + !no settlement, tilting + !fill & settlement + !fill]
  hurts traffic: traffic + reduced|poor

# The defect that words mean beside these features. The first that fits a word takes it.
#   at     kinds of member or materials, one of which must fit; and `of`, a material that must
#   takes  the defects and general words that it takes, as vocabulary.yaml names them; or `any`
#   adds   it is named even where the phrase has no such word; with `alone`, only if it has no other
defects:
  - {defect: paint failure, at: [steel, bearing, railing], when: paint + !bolt + !anchorage + !band + !damper, takes: [loss]}
  - {defect: damper damage, at: [cable], when: damper, takes: any}
  - {defect: cable band damage, at: [cable], when: band + !bare tendon, takes: any}
  - {defect: cable band damage, at: [cable], when: band|bolt + slack + reduced, adds: true}
  - {defect: cable anchorage damage, at: [cable], when: anchorage + !bare tendon + !duct, takes: any}
  - {defect: sheath damage, at: [cable], when: duct + !bare tendon + !paint, takes: any}
  - {defect: sheath damage, at: [cable], when: duct + !paint, takes: [crack]}
  - {defect: broken wire, at: [cable], when: [tendon, wire break], takes: [fracture, breakage]}
  - {defect: fracture, at: [cable], when: snapped + !bolt, takes: [breakage]}
  - {defect: spot rust, at: [cable], when: spot, takes: [corrosion]}
  - {defect: other, at: [cable], when: [shaking + !damper, slack + reduced|impossible + !band + !bolt], adds: true}
  - {defect: cable corrosion, at: [cable], when: "!bolt", takes: [corrosion, section loss]}
  - {defect: cable deformation, at: [cable], when: [tendon, deformation], takes: [damage, abrasion, deformation, impact damage, looseness]}
  - {defect: sheath damage, at: [cable], when: tendon, takes: [exposure]}

  - {defect: member failure, at: &bearers [deck, girder, pier, abutment], when: [mode + !risk, halved + !bars + !bolt + !tendon + !duct + !concrete + !cap + !secondary + !facing + !wing, fell + bare girder + !risk + !concrete + !bars + !bolt + !cap + !deck plate + !paint + !people, failed + whole], takes: [breakage, damage, loss, crack, settlement], adds: true}
  - {defect: member failure, at: [girder], when: [whole + fall + !risk, bare girder + bearing + fall + !risk + !concrete + !bolt + !paint + !end], takes: [loss, displacement]}
  - {defect: member failure, at: [pier, abutment, foundation], when: whole + swept, takes: [loss, slope erosion], adds: true}
  - {defect: member failure, at: *bearers, of: concrete, when: destroyed + whole|itself + !partial + !slight + !surface + !risk, takes: [breakage], adds: true}
  - {defect: steel crack, at: [steel], when: torn|snapped + main|tension|gusset|itself + !bolt + !paint + !bare tendon, takes: [breakage]}
  - {defect: section loss, at: [steel], when: thickness + loss|reduced + !paint, takes: [loss], adds: true}
  - {defect: grout void, at: &stressed [girder, deck], when: [grout, duct|tendon + void|unfilled], takes: [void, damage, loss]}
  - {defect: grout void, at: *stressed, when: unfilled + grout|duct|tendon, adds: true}
  - {defect: duct damage, at: *stressed, of: concrete, when: duct + !bare tendon, takes: [damage, breakage, fracture, crack, corrosion, exposure, deformation, leakage, efflorescence, step, loss, opening, displacement, looseness, weathering]}
  - {defect: anchorage damage, at: [girder, deck, cross beam, pier], of: concrete, when: anchorage|near anchorage|anchor block + !bare tendon + !bars, takes: [breakage, fracture, punching]}
  - {defect: anchorage damage, at: [girder, deck, cross beam, pier], of: concrete, when: anchorage + !bare tendon + !bars, takes: [damage, corrosion, section loss, exposure, displacement, looseness, deformation, loss]}
  - {defect: anchorage damage, at: [girder], of: concrete, when: anchorage + crushed + !bare tendon, adds: true}
  - {defect: tendon damage, at: [concrete], when: tendon|cable, takes: [fracture, breakage, corrosion, section loss, exposure, damage, looseness]}
  - {defect: tendon damage, at: [girder], of: concrete, when: tendon + showing, adds: true, alone: true}
  - {defect: exposed rebar, at: [concrete], when: bare bars, takes: [fracture]}
  - {defect: rebar corrosion, at: [concrete], when: bare bars + thickness + loss|reduced, takes: [loss], adds: true}
  - {defect: punching, at: [deck], of: concrete, when: through, takes: [void]}
  - {defect: deck plate corrosion, at: [deck], of: concrete, when: deck plate, takes: [corrosion, loss, scaling, delamination, section loss]}
  - {defect: top deterioration, at: [deck], of: concrete, when: top, takes: [weathering, frost damage]}

  - {defect: fitting damage, at: [abutment], when: approach slab + !bare body, takes: [crack, map cracking, deflection]}
  - {defect: crack, at: [abutment], when: bare body + !between, takes: [wing wall crack]}
  - {defect: wing wall crack, at: [abutment], when: [wing + !bare body, wing|near wing + between], takes: [crack, map cracking, shear crack, cold joint]}
  - {defect: wing wall movement, at: [abutment], when: [wing + !bare body + !fill + !facing, wing|near wing + between + !fill], takes: [tilting, settlement, displacement, opening, fracture, step, deformation, other]}
  - {defect: wing wall movement, at: [abutment], when: wing + !bare body + severe, takes: [breakage, damage]}
  - {defect: wing wall movement, at: [abutment], when: wing + overturn, adds: true}
  - {defect: slope erosion, at: [abutment], when: facing + !footing + !bare body, takes: [crack, map cracking, deflection, settlement, loss, displacement, fracture, punching, opening, tilting, breakage, damage, deformation, other]}
  - {defect: slope erosion, at: [abutment], when: facing, takes: [loss, fracture]}
  - {defect: slope erosion, at: [pier], when: facing + !footing + !armour + !bare column, takes: [crack, deflection, settlement, loss, displacement, punching]}
  - {defect: slope erosion, at: [abutment], when: [facing + collapse|slid, fill|facing + escaping], adds: true}
  - {defect: scour, at: &supports [foundation, pier, abutment], when: footing + underside|undermined, takes: [void, loss, slope erosion, delamination]}
  - {defect: scour, at: *supports, when: footing + undermined, adds: true}
  - {defect: exposed foundation, at: *supports, when: pile|footing + !bars, takes: [exposure]}
  - {defect: exposed foundation, at: *supports, when: pile|footing + showing + !bars + !crack + !spalling + !corrosion, adds: true}
  - {defect: tilting, at: [foundation, pier, abutment, railing], when: overturn + !wing, adds: true}
  - {defect: tilting, at: *supports, when: slid + !facing + !fill + !bearing, adds: true, alone: true}
  - {defect: tilting, at: [railing], when: [unsafe, fall + danger + !spalling], adds: true, alone: true}
  - {defect: open joint, at: [deck, abutment, pier, foundation], of: concrete, when: seam, takes: [opening, step]}
  - {defect: base bolt damage, at: [pier], of: steel, when: bolt + underside|near underside|footing, takes: any}

  - {defect: missing bolt, at: [bearing, railing], when: anchorage, takes: [damage, breakage, loss]}
  - {defect: bearing breakage, at: [bearing], when: halved + !seat, takes: [crack, breakage]}
  - {defect: tilting, at: [bearing], when: overturn, adds: true}
  - {defect: bearing breakage, at: [bearing], when: failed + itself|whole, takes: [damage]}
  - {defect: bearing displacement, at: [bearing], when: itself|whole + !paint failure, takes: [loss]}
  - {defect: bearing lift-off, at: [bearing], when: lifted + !seat + !paint + !bolt, takes: [delamination, damage, opening], adds: true}
  - {defect: bearing seat damage, at: [bearing], when: seat, takes: [bearing lift-off]}
  - {defect: short travel, at: [bearing], when: [travel + reduced, no travel], adds: true}
  - {defect: bearing seizure, at: [bearing], when: dead|hindered + !seat + !travel + !bolt + !restraint, takes: [damage, displacement], adds: true}
  - {defect: bearing corrosion, at: [bearing], when: shim|slide|rubber, takes: [corrosion, section loss]}
  - {defect: bearing damage, at: [bearing], when: roller + !seat, takes: [crack]}
  - {defect: bearing damage, at: [bearing], when: shim, takes: [exposure]}
  - {defect: bearing damage, at: [bearing], when: bulge + !seat + !paint, takes: [delamination, crack, tilting], adds: true}
  - {defect: bearing damage, at: [bearing], when: restraint + !bolt, takes: [breakage, fracture, loss, looseness, damage]}
  - {defect: bearing damage, at: [bearing], when: shear + ratio>0, takes: [fracture], adds: true}
  - {defect: bearing damage, at: [bearing], when: rubber + !seat, takes: [weathering]}
  - {defect: bearing seat damage, at: [bearing], when: seat, takes: [settlement, concrete loss, section loss]}

  - {defect: joint gap, at: [expansion joint], when: [travel|design + reduced, gap + excess|hurts traffic + !debris], adds: true}
  - {defect: closed joint, at: [expansion joint], when: [touching + gap|itself + !rubber + !poor, touching + body|girder|near body|near girder + !rubber + !poor], adds: true}
  - {defect: joint damage, at: [expansion joint], when: dead + !debris + !rubber + !blockage, takes: [damage, bearing seizure], adds: true}
  - {defect: joint gap, at: [expansion joint], when: hindered|travel, takes: [bearing seizure, short travel]}
  - {defect: cover damage, at: [pavement, drainage, railing], when: lid, takes: any}
  - {defect: pothole, at: [pavement], when: impassable + !ponding, adds: true}
  - {defect: ravelling, at: [pavement], when: renew + needed, adds: true, alone: true}
  - {defect: drain damage, at: [drainage], when: renew + needed, adds: true}
  - {defect: blockage, at: [drainage], when: no flow, adds: true}
  - {defect: noise panel damage, at: [railing], when: panel + !bare post, takes: any}
  - {defect: impact damage, at: [railing], when: rockfall, takes: [damage], adds: true}
  - {defect: superficial damage, at: [railing], when: slight + !bars + !bolt + !paint + !cap, takes: [damage, breakage, spalling, scaling, impact damage]}
  - {defect: other, at: [deck, girder, pier, abutment, foundation, bearing, cable], when: endangered|weakened + !people, adds: true, alone: true}

# The part that a defect is on, where it is not the main one.
parts:
  - {part: secondary, at: [steel], when: secondary + !bare main + !tension + !gusset}
  - {part: cantilever, at: [deck], when: cantilever + top deterioration}

# The first that fits a defect is its state. states.yaml says which defects may be in which.
states:
  has failed: [mode, halved, fell, failed, swept]
  said to have failed: destroyed|fall
  piles broken: pile + fracture|snapped|halved
  piles generally exposed: [pile + exposed + wide + !partial, undermined + wide + !partial, footing + underside + exposed|scour + wide + !partial, pile + exposed + percent>=50]
  piles partly exposed: [pile + exposed + partial|slight|top, undermined + partial|slight, underside + exposed + partial|slight, underside + reached + !pile, pile + exposed + percent>0]
  piles exposed: [pile + exposed, undermined, footing + underside + exposed|void|loss|scour, exposed + wide + !top]
  top of footing exposed: exposed + top|side|partial|slight
  footing still covered: [covered, no exposure|no exposed foundation|no showing + pile|footing|unharmed pile|unharmed footing + !exposed]
  protection washed away: armour

  dangerous settlement: [tilted by settling & endangered + !risk, tilted by settling & girder + step|breakage|fracture|displacement, tilted by settling & overturn]
  uneven settlement: [tilted by settling, uneven + !no settlement]
  only the fill has settled: fill + !footing
  settled evenly: [even, no tilting|no uneven]
  tilted on a sound foundation: [pushed + !overturn, no settlement + !overturn]
  wing wall may overturn: [toppling, collapse]
  wing wall leaning: [tilting, severe, fracture, endangered]
  wing wall has shifted: opening|settlement|displacement|step
  backfill escaping: wing wall crack & fill|slope erosion + escaping
  facing collapsed: collapse + !risk
  slope slightly worn: [slight + !severe, settlement|deflection|crack|displacement|opening|breakage + !escaping + !severe + !wide]

  strand broken: [broken + !duct, fracture, snapped + bare tendon, broken wire, eaten, failed + !duct]
  strand losing section: [section loss|pitted, corrosion + !surface + !rust + !slight + !no section loss, corrosion + severe]
  strand rusty: corrosion
  strand exposed: exposed
  grout with much chloride: chloride>=2.5
  grout with chloride: chloride>=1.2
  anchorage giving way: [endangered|weakened + !risk, crushed|destroyed, fracture, severe + breakage]
  only the cap is damaged: [cap, exposure + !corrosion + !breakage]
  anchorage holds: [safe|holds, corrosion + !breakage + !section loss + !severe, slight]

  punching is likely: map cracking & punching
  scaling between two-way cracks: map cracking & scaling|spalling
  cracked and sagging: [flexural + excess|many & deflection, excess & deflection, flexural + endangered + !risk]
  cracked from overload: [flexural + excess, weakened]
  deck plate falling: [loss|fall, severe + scaling|delamination & corrosion]
  decayed through to cracks: half|depth>=120 & map cracking
  bars broken: fracture|eaten
  end badly broken: end|near end + severe|crushed + breakage + !slight
  girder may fall: [unseating, girder + fall + risk + !underside, breakage|crack & girder + fall + risk + !underside]
  water in the anchor block: anchor block|near anchor block + ponding

  tension weld has failed: tension + weld + parted|impossible|fracture
  across a fifth of the section: [percent>=20 + !secondary, half + main + !secondary, parted + !secondary, through + tension + !percent>0 + !severe, through + main + !percent>0 + !severe + !secondary]
  torn open: torn|snapped + !secondary
  holed through: eaten|hole + !bolt + !secondary + !endangered + !weakened
  slight sag: slight
  gusset badly damaged: gusset + severe
  stiffeners generally cracked: wide
  generally cracked: wide + !partial
  within a fifth of the section: [percent>0 + !secondary, partial + !secondary + !severe]
  badly buckled: [excess|severe|endangered + !secondary, buckling + !secondary & fracture + !secondary]
  stiffeners generally deformed: wide
  generally deformed: wide + !partial
  tension weld is unsafe: [tension + unfused|loss, endangered|weakened]
  weld partly missing: unfused|loss
  heavy weld flaws: severe|many|wide + !secondary
  light weld flaws: partial|slight
  base bolts broken: broken|loss|missing bolt
  base bolts rusty: corrosion|looseness

  breaking what it holds: [bearing seizure & breakage + girder|body, bearing seizure + breakage]
  not working: dead
  seized: stuck + !slight + !partial
  moves badly: hindered
  inner plates corroding: [shim, rubber + inner]
  sliding plate rusty: slide
  rust outside: surface + !severe
  sheared too far: ratio>=1.5
  bulging and cracked: bulge & crack|breakage
  steel body cracked: roller + crack + !rubber
  body cracked: bare body + crack + !rubber + !fine + !slight
  split or deformed: [ratio>=0.7, crack + severe, breakage]
  slightly aged: [ratio>0, fine|slight + !bulge + !restraint, weathering + !crack + !severe]
  half or more lifted: [percent>=50, half|wide + !percent>0 + !partial]
  less than half lifted: [percent>0, partial|slight]
  seat may give way: [fall|settlement + risk, breakage & void, settlement]
  seat broken: [weakened, hindered, capacity & reduced]
  seat chipped: [partial|slight + !severe, scaling|spalling|loss + !severe + !wide + !breakage]
  no travel left: no travel
  little travel on a long run: run>=100
  little travel left: run>0

  joint has come out: bare body + loss
  joint generally rusty: wide
  jammed with debris: [hindered|dead, debris & hindered|dead]
  seal aged: weathering + !crack + !breakage + !abrasion + !loss + !severe
  cracks within 30 cm: spacing<=300
  cracks within 50 cm: spacing<=500
  jolts the traffic: [jolt + traffic|severe, wide, severe + breakage]
  gap hinders traffic: hurts traffic|danger
  short of the design margin: design

  impassable: impassable
  water endangers traffic: [endangered|danger, constant]
  water slows traffic: hurts traffic
  needs resurfacing: renew + needed
  felt by drivers: hurts traffic
  drain must be renewed: renew + needed
  drains badly: [many|severe|wide + debris|blockage, debris + no flow]
  still drains: [flow + sound|no reduced, slight + debris]
  gives no protection: [dead + !bolt, wide + hindered|loss|collapse + !bolt + !paint + !cap]
  railing may topple: [toppling, unsafe, fixing + broken & looseness, fall + risk|danger + !spalling + !scaling + !delamination + !bolt + !cap]
  gap in the railing: [itself|whole + loss|displacement, loss + impact damage|blow + !spalling + !paint, loss + bare run of railing + !paint + !bolt + !cap + !concrete]
  fixings broken: fixing + broken + !safe + !holds + !slight
  struck by falling rock: rockfall
  cover is gone: [loss|punching, severe + breakage]
  cover has failed: [dead, renew + needed, fracture]
  cover still serves: [slight, working + sound|no reduced]

  broken by corrosion: broken wire & corrosion|cable corrosion
  broken by a blow: [blow, no corrosion]
  cable losing section: section loss|pitted
  inner wires rusty: inner + tendon
  wires nicked: cable deformation & tendon + damage|abrasion
  anchorage is unsafe: [endangered + !risk, crushed, fracture + !bolt]
  anchorage partly broken: section loss|breakage|crack|fracture|spalling|loss + !paint + !cap
  anchorage rusty or bent: [corrosion|deformation|ponding, weathering + !paint]
  anchorage wet or unpainted: paint|paint failure|leakage
  damper off or broken: broken|loss|displacement + !paint
  damper worn: weathering|deformation|leakage|corrosion
  band moved or broken: [broken|crack + !bolt + !paint, displacement|deformation + !bolt, displacement|deformation + looseness|loss]
  band weakened: [section loss, bolt + looseness|loss|broken + !slack]
  band rusty or slack: [corrosion, slack]
  band paint lost: paint|paint failure

  safety reduced: [endangered + !risk + !facing + !people, overturn + !wing, feared harm + collapse + !facing, weakened + !risk & severe + rebar corrosion|section loss]
  safety in doubt: [endangered + !facing + !people, weakened, feared harm + !facing, destroyed + breakage + !partial + !slight + !surface + !bearing]
  hairline: fine
  widespread: wide + !partial + !slight + !sound
