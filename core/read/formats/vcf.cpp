#include "read/formats/vcf.hpp"

#include <algorithm>

#include "read/text/name_lists.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

/// The fixed fields of a record, and the first sample.
enum VcfField : std::uint8_t {
  kChromosome,
  kPosition,
  kId,
  kReference,
  kAlternatives,
  kQuality,
  kFilter,
  kInfo,
  kFormat,
  kSamples
};

/// Whether a genotype such as 0/1 or 1|2 has the allele with this number.
bool carries(std::string_view sample, std::size_t allele) {
  const std::string wanted = std::to_string(allele);
  for (std::string_view genotype = sample.substr(0, sample.find(':')); !genotype.empty();) {
    const std::string_view number = genotype.substr(0, genotype.find_first_of("/|"));
    if (number == wanted) return true;
    genotype.remove_prefix(std::min(number.size() + 1, genotype.size()));
  }
  return false;
}

}  // namespace

Shape readVcf(const Table& table, std::string_view setName, bool oneOfSeveral, NameIndex& chromosomes,
              Builder& builder, Report& report) {
  std::size_t at = 0;
  while (at < table.size() && table[at][0].starts_with('#')) ++at;
  const Row header = table[at - std::min<std::size_t>(at, 1)];
  const bool genotyped = at < table.size() && table[at][kFormat].starts_with("GT");
  const bool bySample = !oneOfSeveral && genotyped && header.size > kSamples + 1;
  std::vector<Entry> sets;
  for (std::size_t column = kSamples; bySample && column < header.size; ++column)
    sets.push_back(builder.defined(Side::Set, header[column]));
  if (!bySample) sets.push_back(builder.defined(Side::Set, setName));

  Examples filtered, uncalled;
  std::vector<std::string_view> alleles;
  std::vector<Entry> holders;
  for (; at < table.size(); ++at) {
    const Row row = table[at];
    if (row.size <= kAlternatives || !countOf(row[kPosition]))
      report.refuseAt(
          report.place(row.line),
          {"A VCF record needs CHROM, POS, ID, REF and ALT, with tabs between them. Correct it."});
    chromosomes.intern(row[kChromosome]);
    alleles.clear();
    splitCell(row[kAlternatives], ",", alleles);
    bool called = false;
    for (std::size_t allele = 0; allele < alleles.size(); ++allele) {
      // These stand for no variant, or for one that another record has.
      if (isOneOf(alleles[allele], " . * <*> <non_ref> ")) continue;
      holders.clear();
      const bool hasGenotypes = row[kFormat].starts_with("GT") && row.size > kSamples;
      bool any = !hasGenotypes;
      for (std::size_t column = kSamples; hasGenotypes && column < row.size; ++column) {
        const bool carried = carries(row[column], allele + 1);
        // A caller that gives no genotype still reports the variant.
        any = any || carried || (row[column].starts_with('.') && row.size == kSamples + 1);
        if (carried && bySample && column - kSamples < sets.size())
          holders.push_back(sets[column - kSamples]);
      }
      if (any && !bySample) holders = sets;
      if (holders.empty()) continue;
      called = true;
      const Entry variant = builder.named(Side::Element, joined({row[kChromosome], ":", row[kPosition], ":",
                                                                 row[kReference], ":", alleles[allele]}));
      for (const Entry set : holders) builder.link(set, variant);
    }
    if (!called) uncalled.add(report.place(row.line));
    if (called && !row[kFilter].empty() && !isOneOf(row[kFilter], " pass . "))
      filtered.add(report.place(row.line));
  }
  builder.call(Side::Element, "variants");
  report.summarize(
      {bySample ? "The sets are the samples, and the elements are the variants in their genotypes."
                : "It is one set, whose elements are its variants."},
      false);
  if (filtered)
    report.note({"Kept, though FILTER is not PASS: ", filtered.text(),
                 ". To leave them out, filter the file first."});
  if (uncalled) report.note({"Left out, since no sample has an alternative allele: ", uncalled.text(), "."});
  return bySample ? Shape::Matrix : Shape::List;
}

}  // namespace linsets::read
