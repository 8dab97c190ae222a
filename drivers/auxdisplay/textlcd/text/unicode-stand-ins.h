/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Stand-ins: each character is above a plainer one, in ascending order. A language
 * model chose them. A stand-in may have its own, but none may lead in a circle.
 *
 * A stand-in must never change what the text says. So many characters have none,
 * and show as a question mark: 10² is not 102, ~5 is not -5, and cœur is not cour.
 * Greek and Cyrillic letters have none in Latin; scripts.c deals with them.
 */

/* ASCII that some ROMs lack, and Latin-1 */
{	L"`{}¡¢¥¦¨ª«°´µ·¸º»¿Ð×Øð÷ø",
	L"'()!cY|\"a\"o'u*,o\"?DxOd/o" },

/* Latin letters that are more than a base and a mark */
{	L"ĐđĦħıĸĿŀŁłŉŊŋŦŧſƏƒȷə",
	L"DdHhikLlLlnNnTtsEfje" },

/* Spacing accents */
{	L"ʹʺʻʼˀˆˇˋˍˏ˘˙˚˛˜˝˳",
	L"'\"'''^'`_,''°,~\"." },

/* Other forms of Greek letters and signs */
{	L"\x0374\x037e΄΅\x0387ϐϑϒϕϴ\x1f71\x1f73\x1f75\x1f77\x1f79\x1f7b\x1f7d\x1fbb᾽",
	L"ʹ;'¨·βθΥφΘάέήίόύώΆ'" },
{	L"\x1fbe᾿\x1fc9\x1fcb\x1fd3\x1fdb\x1fe3\x1feb\x1fee\x1fef\x1ff9\x1ffb\x1ffd",
	L"ι'ΈΉΐΊΰΎ΅`ΌΏ´" },

/* Quotes, dashes and punctuation */
{	L"‒—―‖‘‚‛“”„‟•․…′″‹›⁃⁄",
	L"---|'''\"\"\"\"·._'\"''-/" },

/* Signs, numerals and arrows */
{	L"₀₁₂₃₄₅₆₇₈₉€ℓ№\x2126\x212a\x212bⅠⅤⅩⅬⅭⅮⅯⅰ",
	L"0123456789ElNΩKÅIVXLCDMi" },
{	L"ⅴⅹⅼⅽⅾⅿ←↑→↓↲↵⇐⇑⇒⇓⇔⇕⇤⇥⇦⇧⇨⇩",
	L"vxlcdm<^>v↵←←↑→↓↔↕←→←↑→↓" },

/* Mathematics, scan lines and player controls */
{	L"∆∑∕∗∙≈≡⋅⎺⎻⎼⎽⏫⏬⏴⏵⏺",
	L"ΔΣ/*·~=·---_▲▼◀▶●" },

/* Box drawing. What is not here is left to a range in unicode.c. */
{	L"─━│┃┄┅┆┇┈┉┊┋┏┓┗┛┣┫┳┻╋╌╍╎╏═║",
	L"-─|│──││──││┌┐└┘├┤┬┴┼──││=|" },
{	L"╭╮╯╰╱╲╳╴╵╶╷╸╹╺╻╼╽╾╿",
	L"┌┐┘└/\\X─│─│─│─│─│─│" },

/* Blocks and shapes */
{	L"▀▁▂▃▄▅▆▇█▉▊▋▌▍▎▏▐░▒▓▔▕■□▪▮▲",
	L"\"___=███#████||||:#█-|█o██^" },
{	L"△▴▶▷▸►▼▽▾◀◁◂◄◆○◌●◦",
	L"▲▲>▶▶▶v▼▼<◀◀◀*oo*o" },

/* Symbols, dingbats and more arrows */
{	L"★☐☑☔☼☽♡♢♤♧♩♪♫♬♭♯✅✓✔✕✖✗✘❅❆❌❤",
	L"*□✓☂☀☾♥♦♠♣♪*♪♫b#✓v✓✗✗x✗❄❄✗♥" },
{	L"➔➜➡⟵⟶⬅⬆⬇⭐Ⱡ",
	L"→→→←→←↑↓★L" },

/* Japanese */
{	L"、。「」『』【】〜゛゜ヮヰヱヵヶ・ー｡｢｣､･ｰﾞﾟ￠",
	L",.[][][]~\"°ワイエカケ·-.[],·-\"°¢" },
{	L"￡￥",
	L"£¥" },
