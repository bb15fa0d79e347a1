// Each encoding is a small model of text, and the one under which the bytes are likeliest wins. A byte costs
// the negative logarithm of its chance, in tenths.
#include "read/text/code_pages.hpp"

#include <algorithm>
#include <iterator>

#include "read/text/letter_case.hpp"

namespace linsets::read {
namespace {

constexpr std::size_t kScoredBytes = 1 << 14;
constexpr int kAsciiCost = 30, kSignCost = 70, kStrayCost = 110;
/// How far the usual encoding is ahead before any byte is seen.
constexpr int kUsualLead = 50;

struct CodePage {
  std::string_view name;
  bool latin;
  std::u16string_view high;  ///< Bytes 0x80 to 0xFF.
  /// Of each of its languages, the letters beyond ASCII, the commonest first. A space parts two languages.
  std::u16string_view alphabets;
};

// In the order of Encoding.
// clang-format off
constexpr CodePage kPages[] = {
    {"windows-1252", true,
     u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼"
     u"½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ",
     u"éèàêçôîâùûëïœ üäößé óáíéñúü¿¡ ãçéáíóêõúâôà àèùòìé åøæé äåöé áðíóþéúæýö ëéïèöü"},
    {"windows-1250", true,
     u"€\u0081‚\u0083„…†‡\u0088‰Š‹ŚŤŽŹ\u0090‘’“”•–—\u0098™š›śťžź\u00A0ˇ˘Ł¤Ą¦§¨©Ş«¬\u00AD®Ż°±˛ł´µ¶·¸ąş»Ľ"
     u"˝ľżŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙",
     u"łężąóśćńź íáěéřžýčšůúňťď áíéýčžšúľôťňäď éáóöőíüúű čšžćđ ăţşîâ"},
    {"windows-1254", true,
     u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008D\u008E\u008F\u0090‘’“”•–—˜™š›œ\u009D\u009EŸ\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²"
     u"³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞßàáâãäåæçèéêëìíîïğñòóôõö÷øùúûüışÿ",
     u"ıüşçğöİâ"},
    {"windows-1257", true,
     u"€\u0081‚\u0083„…†‡\u0088‰\u008A‹\u008C¨ˇ¸\u0090‘’“”•–—\u0098™\u009A›\u009C¯˛\u009F\u00A0\uFFFD¢£"
     u"¤\uFFFD¦§Ø©Ŗ«¬\u00AD®Æ°±²³´µ¶·ø¹ŗ»¼½¾æĄĮĀĆÄÅĘĒČÉŹĖĢĶĪĻŠŃŅÓŌÕÖ×ŲŁŚŪÜŻŽßąįāćäåęēčéźėģķīļšńņóōõö÷ųł"
     u"śūüżž˙",
     u"šėįžųąūčę āēīšūņļžķčģ"},
    {"macintosh", true,
     u"ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»…\u00A0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄"
     u"€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uF8FFÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ",
     u"éèàêçôîâùûëï üäöß óáíéñúü ãçéáíóêõú åøæ"},
    {"windows-1251", false,
     u"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\u0098™љ›њќћџ\u00A0ЎўЈ¤Ґ¦§Ё©Є«¬\u00AD®Ї°±Ііґµ¶·ё№є»јЅѕїАБВГДЕЖЗИЙКЛМНОПР"
     u"СТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя",
     u"оеаинтсрвлкмдпуяіыьгзбчйхжшюцщэфїєъёјґ"},
    {"koi8-r", false,
     u"─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥\u00A0⌡°²·÷═║╒ё╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡Ё╢╣╤╥╦╧╨╩╪╫╬©юабцдефгхийклмнопярстужвьыз"
     u"шэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ",
     u"оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё"},
    {"windows-1253", false,
     u"€\u0081‚ƒ„…†‡\u0088‰\u008A‹\u008C\u008D\u008E\u008F\u0090‘’“”•–—\u0098™\u009A›\u009C\u009D\u009E"
     u"\u009F\u00A0΅Ά£¤¥¦§¨©\uFFFD«¬\u00AD®―°±²³΄µ¶·ΈΉΊ»Ό½ΎΏΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ\uFFFDΣΤΥΦΧΨΩΪΫάέήίΰαβγδε"
     u"ζηθικλμνξοπρςστυφχψωϊϋόύώ\uFFFD",
     u"αοιετνσηυρπκμλίόάέωδγήχθύφώβξζψϊ"},
    {"windows-1255", false,
     u"€\u0081‚ƒ„…†‡ˆ‰\u008A‹\u008C\u008D\u008E\u008F\u0090‘’“”•–—˜™\u009A›\u009C\u009D\u009E\u009F"
     u"\u00A0¡¢£₪¥¦§¨©×«¬\u00AD®¯°±²³´µ¶·¸¹÷»¼½¾¿\u05B0\u05B1\u05B2\u05B3\u05B4\u05B5\u05B6\u05B7\u05B8"
     u"\u05B9\uFFFD\u05BB\u05BC\u05BD\u05BE\u05BF\u05C0\u05C1\u05C2\u05C3\u05F0\u05F1\u05F2\u05F3\u05F4"
     u"\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\u05D0\u05D1\u05D2\u05D3\u05D4\u05D5\u05D6\u05D7\u05D8"
     u"\u05D9\u05DA\u05DB\u05DC\u05DD\u05DE\u05DF\u05E0\u05E1\u05E2\u05E3\u05E4\u05E5\u05E6\u05E7\u05E8"
     u"\u05E9\u05EA\uFFFD\uFFFD\u200E\u200F\uFFFD",
     u"\u05D9\u05D5\u05D4\u05DC\u05D0\u05E8\u05EA\u05D1\u05DE\u05E9\u05E0\u05DD\u05E2\u05D3\u05E7\u05D7"
     u"\u05E4\u05E1\u05DB\u05D2\u05D8\u05E6\u05DF\u05D6\u05DA\u05E3\u05E5"},
    {"windows-1256", false,
     u"€\u067E‚ƒ„…†‡ˆ‰\u0679‹Œ\u0686\u0698\u0688\u06AF‘’“”•–—\u06A9™\u0691›œ\u200C\u200D\u06BA\u00A0،¢£"
     u"¤¥¦§¨©\u06BE«¬\u00AD®¯°±²³´µ¶·¸¹\u061B»¼½¾\u061F\u06C1\u0621\u0622\u0623\u0624\u0625\u0626\u0627"
     u"\u0628\u0629\u062A\u062B\u062C\u062D\u062E\u062F\u0630\u0631\u0632\u0633\u0634\u0635\u0636×"
     u"\u0637\u0638\u0639\u063A\u0640\u0641\u0642\u0643à\u0644â\u0645\u0646\u0647\u0648çèéêë\u0649"
     u"\u064Aîï\u064B\u064C\u064D\u064Eô\u064F\u0650÷\u0651ù\u0652ûü\u200E\u200F\u06D2",
     u"\u0627\u0644\u064A\u0645\u0648\u0646\u0631\u062A\u0628\u0629\u0639\u062F\u0633\u0641\u0647\u0643"
     u"\u0642\u0623\u062D\u062C\u0634\u0637\u0635\u0649\u062E\u0625\u0636\u0632\u062B\u0630\u063A\u067E"
     u"\u0686\u06AF\u06A9\u0621\u0626\u0638\u0622\u0624"},
    {"windows-874", false,
     u"€\u0081\u0082\u0083\u0084…\u0086\u0087\u0088\u0089\u008A\u008B\u008C\u008D\u008E\u008F\u0090‘’“”"
     u"•–—\u0098\u0099\u009A\u009B\u009C\u009D\u009E\u009F\u00A0กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦว"
     u"ศษสหฬอฮฯะ\u0E31าำ\u0E34\u0E35\u0E36\u0E37\u0E38\u0E39\u0E3A\uFFFD\uFFFD\uFFFD\uFFFD฿เแโใไๅๆ"
     u"\u0E47\u0E48\u0E49\u0E4A\u0E4B\u0E4C\u0E4D\u0E4E๏๐๑๒๓๔๕๖๗๘๙๚๛\uFFFD\uFFFD\uFFFD\uFFFD",
     u"\u0E32\u0E19\u0E23\u0E2D\u0E01\u0E40\u0E07\u0E21\u0E48\u0E22\u0E25\u0E27\u0E31\u0E35\u0E14\u0E49"
     u"\u0E17\u0E2A\u0E15\u0E34\u0E30\u0E1B\u0E1A\u0E04\u0E2B\u0E41\u0E1E\u0E02\u0E08\u0E44\u0E0A\u0E43"
     u"\u0E38\u0E37\u0E39\u0E42\u0E47\u0E4C\u0E33\u0E28\u0E16\u0E36\u0E0B\u0E1C\u0E13\u0E18\u0E0D\u0E29"
     u"\u0E20\u0E1F\u0E10\u0E09\u0E1D\u0E2E"},
};
// clang-format on

/// Pairs of bytes from `first` to `last`, whose second byte is at least `leastTrail`.
struct Pairs {
  unsigned char first, last, leastTrail;
  int cost;
};

struct WideEncoding {
  std::string_view name;
  Pairs ranges[4];  ///< The first that holds a pair counts. The common characters come first.
};

constexpr WideEncoding kWide[] = {
    {"shift_jis",
     {{0x81, 0x83, 0x40, 60}, {0x88, 0x98, 0x40, 88}, {0x84, 0x9F, 0x40, 140}, {0xE0, 0xFC, 0x40, 150}}},
    {"gbk",
     {{0xB0, 0xD7, 0xA1, 80}, {0xA1, 0xA3, 0xA1, 80}, {0xD8, 0xF7, 0xA1, 135}, {0x81, 0xFE, 0x40, 170}}},
    {"big5", {{0xA4, 0xC6, 0x40, 86}, {0xA1, 0xA3, 0x40, 86}, {0xC9, 0xF9, 0x40, 140}}},
    {"euc-kr",
     {{0xB0, 0xC8, 0xA1, 74}, {0xA1, 0xA3, 0xA1, 90}, {0xCA, 0xFD, 0xA1, 150}, {0x81, 0xC6, 0x41, 170}}},
    {"euc-jp",
     {{0xA4, 0xA5, 0xA1, 60}, {0xB0, 0xCF, 0xA1, 88}, {0xA1, 0xA3, 0xA1, 80}, {0xD0, 0xF4, 0xA1, 140}}},
};

bool isLetter(unsigned char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; }

int costOf(std::string_view bytes, const CodePage& page, std::u16string_view alphabet) {
  int cost = 0;
  bool afterSmall = false;
  for (std::size_t at = 1; at + 1 < bytes.size(); ++at) {
    const auto byte = static_cast<unsigned char>(bytes[at]),
               before = static_cast<unsigned char>(bytes[at - 1]);
    if (byte < 0x80) {
      cost += kAsciiCost;
      afterSmall = byte >= 'a' && byte <= 'z';
      continue;
    }
    const char16_t letter = page.high[byte - 0x80];
    const auto small = static_cast<char16_t>(caseFolded(letter));
    const std::size_t rank = alphabet.find(small);
    const bool known = rank != std::u16string_view::npos;
    const bool sign =
        std::u16string_view(u"\u00A0’‘“”–—…°±µ«»€£©®™×·•").find(letter) != std::u16string_view::npos;
    cost += known ? 20 + static_cast<int>(std::min<std::size_t>(rank, 35)) : sign ? kSignCost : kStrayCost;
    if (small != letter) cost += afterSmall ? 60 : 15;
    // Accented letters stand among plain ones, and other scripts keep to themselves.
    const bool amongPlain = isLetter(before) || isLetter(bytes[at + 1]);
    cost += page.latin ? 30 * (before >= 0x80) : 60 * (known && amongPlain);
    afterSmall = known && small == letter;
  }
  return cost;
}

int costOf(std::string_view bytes, const WideEncoding& encoding) {
  int cost = 0;
  for (std::size_t at = 1; at + 1 < bytes.size(); ++at) {
    const auto lead = static_cast<unsigned char>(bytes[at]),
               trail = static_cast<unsigned char>(bytes[at + 1]);
    if (lead < 0x80) {
      cost += kAsciiCost;
      continue;
    }
    const Pairs* range =
        std::find_if(std::begin(encoding.ranges), std::end(encoding.ranges), [&](const Pairs& pairs) {
          return lead >= pairs.first && lead <= pairs.last && trail >= pairs.leastTrail && trail != 0xFF;
        });
    const bool found = range != std::end(encoding.ranges);
    cost += found ? range->cost + 30 * (trail < 0x80 && isLetter(bytes[at - 1]) &&
                                        (bytes[at - 1 - (at > 1)] & 0x80) == 0)
                  : 2 * kStrayCost;
    at += found;
  }
  return cost;
}

}  // namespace

Encoding likeliestEncoding(std::string_view bytes) {
  // Long runs of ASCII tell nothing.
  std::string sample = " ";
  for (std::size_t at = 0; at < bytes.size() && sample.size() < kScoredBytes; ++at) {
    const std::string_view near = bytes.substr(at - std::min<std::size_t>(at, 2), 5);
    if (std::any_of(near.begin(), near.end(), [](unsigned char byte) { return byte >= 0x80; }))
      sample += bytes[at];
  }
  sample += ' ';
  int best = 0, least = INT32_MAX, number = 0;
  const auto offer = [&](int cost) {
    if (cost < least) best = number;
    least = std::min(least, cost);
  };
  for (const CodePage& page : kPages) {
    ++number;
    for (std::u16string_view rest = page.alphabets; !rest.empty();) {
      const std::u16string_view alphabet = rest.substr(0, rest.find(u' '));
      offer(costOf(sample, page, alphabet) - (number == 1 ? kUsualLead : 0));
      rest.remove_prefix(std::min(alphabet.size() + 1, rest.size()));
    }
    // A list of people mixes languages.
    if (number == 1)
      offer(costOf(sample, page, u"éüáöíóäèñçãøåàúêôëâïîßšæòùõìûýžœðþ") + static_cast<int>(sample.size()) -
            kUsualLead);
  }
  for (const WideEncoding& encoding : kWide) {
    ++number;
    offer(costOf(sample, encoding));
  }
  return static_cast<Encoding>(best);
}

std::string_view nameOf(Encoding encoding) {
  const std::size_t index = static_cast<std::size_t>(encoding) - 1;
  return index < std::size(kPages) ? kPages[index].name : kWide[index - std::size(kPages)].name;
}

std::u16string_view highBytesOf(Encoding encoding) {
  const std::size_t index = static_cast<std::size_t>(encoding) - 1;
  return index < std::size(kPages) ? kPages[index].high : u"";
}

}  // namespace linsets::read
