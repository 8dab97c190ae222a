/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every canonical composition of a Latin, Greek or Cyrillic letter: the mark,
 * its combining class, and each base above the letter that it becomes. The
 * marks are in ascending order, and so are the letters of each line. The facts
 * are from the Unicode Character Database 14.0, by Unicode, Inc.
 */

/* grave accent */
MARK(0x0300, 230, L"AEIOUaeiouÜüNnЕИеиĒēŌōWwÂâ",
		  L"ÀÈÌÒÙàèìòùǛǜǸǹЀЍѐѝḔḕṐṑẀẁẦầ"),
MARK(0x0300, 230, L"ĂăÊêÔôƠơƯưYyἀἁἈἉἐἑἘἙἠἡἨἩἰἱ",
		  L"ẰằỀềỒồỜờỪừỲỳἂἃἊἋἒἓἚἛἢἣἪἫἲἳ"),
MARK(0x0300, 230, L"ἸἹὀὁὈὉὐὑὙὠὡὨὩαεηιουωΑΕΗϊΙϋ",
		  L"ἺἻὂὃὊὋὒὓὛὢὣὪὫὰὲὴὶὸὺὼᾺῈῊῒῚῢ"),
MARK(0x0300, 230, L"ΥΟΩ",
		  L"ῪῸῺ"),

/* acute accent */
MARK(0x0301, 230, L"AEIOUYaeiouyCcLlNnRrSsZzÜü",
		  L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘ"),
MARK(0x0301, 230, L"GgÅåÆæØøΑΕΗΙΟΥΩϊαεηιϋουωϒГ",
		  L"ǴǵǺǻǼǽǾǿΆΈΉΊΌΎΏΐάέήίΰόύώϓЃ"),
MARK(0x0301, 230, L"КгкÇçĒēÏïKkMmÕõŌōPpŨũWwÂâĂ",
		  L"ЌѓќḈḉḖḗḮḯḰḱḾḿṌṍṒṓṔṕṸṹẂẃẤấẮ"),
MARK(0x0301, 230, L"ăÊêÔôƠơƯưἀἁἈἉἐἑἘἙἠἡἨἩἰἱἸἹὀ",
		  L"ắẾếỐốỚớỨứἄἅἌἍἔἕἜἝἤἥἬἭἴἵἼἽὄ"),
MARK(0x0301, 230, L"ὁὈὉὐὑὙὠὡὨὩ",
		  L"ὅὌὍὔὕὝὤὥὬὭ"),

/* circumflex accent */
MARK(0x0302, 230, L"AEIOUaeiouCcGgHhJjSsWwYyZz",
		  L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑ"),
MARK(0x0302, 230, L"ẠạẸẹỌọ",
		  L"ẬậỆệỘộ"),

/* tilde */
MARK(0x0303, 230, L"ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯư",
		  L"ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữ"),
MARK(0x0303, 230, L"Yy",
		  L"Ỹỹ"),

/* macron */
MARK(0x0304, 230, L"AaEeIiOoUuÜüÄäȦȧÆæǪǫÖöÕõȮȯ",
		  L"ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬǭȪȫȬȭȰȱ"),
MARK(0x0304, 230, L"YyИиУуGgḶḷṚṛαΑιΙυΥ",
		  L"ȲȳӢӣӮӯḠḡḸḹṜṝᾱᾹῑῙῡῩ"),

/* breve */
MARK(0x0306, 230, L"AaEeGgIiOoUuУИиуЖжАаЕеȨȩẠạ",
		  L"ĂăĔĕĞğĬĭŎŏŬŭЎЙйўӁӂӐӑӖӗḜḝẶặ"),
MARK(0x0306, 230, L"αΑιΙυΥ",
		  L"ᾰᾸῐῘῠῨ"),

/* dot above */
MARK(0x0307, 230, L"CcEeGgIZzAaOoBbDdFfHhMmNnP",
		  L"ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄṅṖ"),
MARK(0x0307, 230, L"pRrSsŚśŠšṢṣTtWwXxYyſ",
		  L"ṗṘṙṠṡṤṥṦṧṨṩṪṫẆẇẊẋẎẏẛ"),

/* diaeresis */
MARK(0x0308, 230, L"AEIOUaeiouyYΙΥιυϒЕІеіАаӘәЖ",
		  L"ÄËÏÖÜäëïöüÿŸΪΫϊϋϔЁЇёїӒӓӚӛӜ"),
MARK(0x0308, 230, L"жЗзИиОоӨөЭэУуЧчЫыHhÕõŪūWwX",
		  L"ӝӞӟӤӥӦӧӪӫӬӭӰӱӴӵӸӹḦḧṎṏṺṻẄẅẌ"),
MARK(0x0308, 230, L"xt",
		  L"ẍẗ"),

/* hook above */
MARK(0x0309, 230, L"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy",
		  L"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ"),

/* ring above */
MARK(0x030a, 230, L"AaUuwy",
		  L"ÅåŮůẘẙ"),

/* double acute accent */
MARK(0x030b, 230, L"OoUuУу",
		  L"ŐőŰűӲӳ"),

/* caron */
MARK(0x030c, 230, L"CcDdEeLlNnRrSsTtZzAaIiOoUu",
		  L"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔ"),
MARK(0x030c, 230, L"ÜüGgKkƷʒjHh",
		  L"ǙǚǦǧǨǩǮǯǰȞȟ"),

/* double grave accent */
MARK(0x030f, 230, L"AaEeIiOoRrUuѴѵ",
		  L"ȀȁȄȅȈȉȌȍȐȑȔȕѶѷ"),

/* inverted breve */
MARK(0x0311, 230, L"AaEeIiOoRrUu",
		  L"ȂȃȆȇȊȋȎȏȒȓȖȗ"),

/* comma above */
MARK(0x0313, 230, L"αΑεΕηΗιΙοΟυωΩρ",
		  L"ἀἈἐἘἠἨἰἸὀὈὐὠὨῤ"),

/* reversed comma above */
MARK(0x0314, 230, L"αΑεΕηΗιΙοΟυΥωΩρΡ",
		  L"ἁἉἑἙἡἩἱἹὁὉὑὙὡὩῥῬ"),

/* horn */
MARK(0x031b, 216, L"OoUu",
		  L"ƠơƯư"),

/* dot below */
MARK(0x0323, 220, L"BbDdHhKkLlMmNnRrSsTtVvWwZz",
		  L"ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉẒẓ"),
MARK(0x0323, 220, L"AaEeIiOoƠơUuƯưYy",
		  L"ẠạẸẹỊịỌọỢợỤụỰựỴỵ"),

/* diaeresis below */
MARK(0x0324, 220, L"Uu",
		  L"Ṳṳ"),

/* ring below */
MARK(0x0325, 220, L"Aa",
		  L"Ḁḁ"),

/* comma below */
MARK(0x0326, 220, L"SsTt",
		  L"ȘșȚț"),

/* cedilla */
MARK(0x0327, 202, L"CcGgKkLlNnRrSsTtEeDdHh",
		  L"ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ"),

/* ogonek */
MARK(0x0328, 202, L"AaEeIiUuOo",
		  L"ĄąĘęĮįŲųǪǫ"),

/* circumflex accent below */
MARK(0x032d, 220, L"DdEeLlNnTtUu",
		  L"ḒḓḘḙḼḽṊṋṰṱṶṷ"),

/* breve below */
MARK(0x032e, 220, L"Hh",
		  L"Ḫḫ"),

/* tilde below */
MARK(0x0330, 220, L"EeIiUu",
		  L"ḚḛḬḭṴṵ"),

/* macron below */
MARK(0x0331, 220, L"BbDdKkLlNnRrTtZzh",
		  L"ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ"),

/* greek perispomeni */
MARK(0x0342, 230, L"ἀἁἈἉἠἡἨἩἰἱἸἹὐὑὙὠὡὨὩαηιϊυϋω",
		  L"ἆἇἎἏἦἧἮἯἶἷἾἿὖὗὟὦὧὮὯᾶῆῖῗῦῧῶ"),

/* greek ypogegrammeni */
MARK(0x0345, 240, L"ἀἁἂἃἄἅἆἇἈἉἊἋἌἍἎἏἠἡἢἣἤἥἦἧἨἩ",
		  L"ᾀᾁᾂᾃᾄᾅᾆᾇᾈᾉᾊᾋᾌᾍᾎᾏᾐᾑᾒᾓᾔᾕᾖᾗᾘᾙ"),
MARK(0x0345, 240, L"ἪἫἬἭἮἯὠὡὢὣὤὥὦὧὨὩὪὫὬὭὮὯὰαάᾶ",
		  L"ᾚᾛᾜᾝᾞᾟᾠᾡᾢᾣᾤᾥᾦᾧᾨᾩᾪᾫᾬᾭᾮᾯᾲᾳᾴᾷ"),
MARK(0x0345, 240, L"ΑὴηήῆΗὼωώῶΩ",
		  L"ᾼῂῃῄῇῌῲῳῴῷῼ"),
