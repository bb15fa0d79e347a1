// The one score of all plans. Each function below is a term of it, and asks one question of any plan.
#include "read/plan/score.hpp"

#include <algorithm>
#include <cmath>

#include "read/plan/apply.hpp"
#include "read/plan/hints.hpp"
#include "read/plan/known_exports.hpp"
#include "read/plan/region_names.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

constexpr std::size_t kMostCovered = 5000;

/// How little a text is like a name, from 0 to 1.
double oddnessOf(std::string_view name, Side side) {
  const Value value = valueOf(name);
  if (value == Value::Text)
    return name.size() > (side == Side::Set ? 200 : 80) || isFullDate(name) || isClockTime(name) ? 0.4 : 0;
  if (value == Value::Missing) return 0.5;
  if (name.size() == 1 && !isDigit(name[0])) return 0.3;
  if (name.find_first_not_of("0123456789") != std::string_view::npos) return 1;
  return isFlag(value) ? 0.6 : side == Side::Set ? 0.2 : 0.05;
}

/// The sets that a plan gave on the sample. Shares are from 0 to 1.
struct Outcome {
  std::size_t sets = 0, elements = 0;
  double empty = 0, single = 0, universal = 0;  ///< Shares of the sets.
  double clashing = 0;                          ///< Share of the sets whose names are elements too.
  double repeated = 0;                          ///< Share of the memberships.
  double oddSets = 0, oddElements = 0;          ///< Mean oddness of the names, over their mentions.
  bool overlaps = false;
  std::uint32_t hash = 0;
};

Outcome outcomeOf(const Builder& builder, const Plan& plan) {
  const NameIndex &sets = builder.sets(), &elements = builder.elements();
  Outcome outcome{sets.size(), elements.size()};
  std::vector<std::uint32_t> lastSet(elements.size(), NameIndex::kAbsent), mentions(elements.size());
  std::size_t links = 0, setMentions = 0;
  const double each = shareOf(1, sets.size());
  for (std::uint32_t set = 0; set < sets.size(); ++set) {
    std::size_t size = 0;
    for (const ElementId member : builder.membersOf(set)) {
      std::uint32_t& last = lastSet[indexOf(member)];
      ++mentions[indexOf(member)];
      size += last != set;
      outcome.overlaps = outcome.overlaps || (last != set && last != NameIndex::kAbsent);
      last = set;
    }
    const std::size_t linked = builder.membersOf(set).size();
    links += linked;
    outcome.repeated += static_cast<double>(linked - size);
    outcome.empty += each * (size == 0);
    outcome.single += each * (size == 1);
    outcome.universal += each * (size == elements.size());
    // In an edge list both ends are numbers, and so are a receipt and its items.
    outcome.clashing +=
        each * (elements.has(sets[set]) &&
                !((plan.shape == Shape::Pairs || plan.sets == SetsFrom::Row) && numberOf(sets[set])));
    const std::size_t weight = plan.sets == SetsFrom::Headers ? 1 : linked;
    setMentions += weight;
    outcome.oddSets += oddnessOf(sets[set], Side::Set) * static_cast<double>(weight);
    outcome.hash += hashOf(sets[set]) * static_cast<std::uint32_t>(2 * size + 1);
  }
  for (std::uint32_t element = 0; element < elements.size(); ++element)
    outcome.oddElements +=
        oddnessOf(elements[element], Side::Element) * mentions[element] * shareOf(1, links);
  outcome.oddSets *= plan.sets == SetsFrom::File ? 0 : shareOf(1, setMentions);
  outcome.repeated *= shareOf(1, links);
  outcome.hash += static_cast<std::uint32_t>(plan.weightColumn) * 977 + elements.size();
  return outcome;
}

class Scorer {
 public:
  Scorer(const Context& context, const Plan& plan, const Builder& builder, const Outcome& outcome,
         const Misfits& misfits)
      : context_(context),
        grid_(context.grid),
        plan_(plan),
        builder_(builder),
        outcome_(outcome),
        misfits_(misfits) {}

  /// How common is the shape?
  double prior() const {
    // By Shape:                 Auto Matrix Columns Pairs Cells Lines Gmt List Counts Json Hif Baskets
    constexpr double kPrior[] = {0, 0, 2, 0, 0, 0.5, 0, 0, 0, 0, 0, -1};
    double points = kPrior[static_cast<int>(plan_.shape)];
    if (plan_.shape == Shape::List) points += context_.oneOfSeveral ? 4 : 0;
    if (plan_.sets == SetsFrom::Headings) points -= 2;
    // The set comes first, unless a list of sets follows the name of its row.
    const std::size_t first = grid_.used[grid_.index != kNoColumn];
    const bool named =
        !plan_.setSeparator.empty() && first < plan_.setColumn() && fitAsRowNames(grid_, first) > 3;
    if (plan_.sets == SetsFrom::Column && plan_.setColumn() < plan_.elementColumn && !named) points += 1.5;
    if (plan_.sets == SetsFrom::Column && plan_.elementColumn == kNoColumn) points -= 1.5;
    if (plan_.elementColumn != kNoColumn) points -= 0.001 * static_cast<double>(plan_.elementColumn);
    if (plan_.member == Member::Filled) points -= 1.75;
    return points - 3 * (plan_.elements == ElementsFrom::RowNumber && plan_.member != Member::Yes);
  }

  /// How much of the table does it explain? Numbers beside names need little explaining.
  double coverage() const {
    double explained = 0, seen = 0;
    for (std::size_t i = 0; i < grid_.used.size(); i += 1 + grid_.used.size() / kMostCovered, ++seen) {
      const std::size_t column = grid_.used[i];
      const Profile& profile = grid_.columns[column];
      const bool aside = profile.meaning >= Meaning::Time || profile.values() == 0 ||
                         (profile.isNumeric() && profile.no == 0 && profile.values() == grid_.bodyRows());
      explained += plan_.uses(column) || column == grid_.index ? 1 : aside ? 0.7 : 0;
    }
    return 4 * explained / seen;
  }

  /// Is the first row what the plan takes it for?
  double header(double evidence) const {
    const bool usual = plan_.sets == SetsFrom::Headers || plan_.shape == Shape::Cells;
    double points = (evidence + (usual                        ? 0.75
                                 : plan_.shape == Shape::List ? -3.2
                                                              : -1.5)) *
                    (plan_.header ? 0.5 : -0.5);
    // Sets without names are rare, and more so where the columns are not plainly flags.
    if (plan_.sets == SetsFrom::Headers && !plan_.header)
      points -= plan_.shape == Shape::Columns || plan_.member != Member::Yes
                    ? 4
                    : 12 * std::max(0.0, 1 - shareOf(plan_.setColumns.size() + 1, grid_.used.size()));
    if (plan_.runsOn())
      points -= plan_.header ? 8 * (plan_.shape == Shape::Baskets ? !numbersTheColumns(grid_)
                                                                  : wordOverRows(grid_).empty())
                             : 3 * (plan_.sets == SetsFrom::Row && plan_.shape == Shape::Lines);
    return points;
  }

  /// Do the header's words agree?
  double words() const {
    if (!plan_.header) return 0;
    if (plan_.shape == Shape::Columns) return -3 * mixedMeanings();
    if (plan_.runsOn()) return plan_.shape == Shape::Baskets ? 0 : wordsOverRows();
    const std::size_t set = plan_.setColumn(), element = plan_.elementColumn;
    double points = element == kNoColumn ? 0 : hintOf(grid_, element, Role::Element);
    if (set == kNoColumn) points = std::max(points, -1.0);
    if (element != kNoColumn && grid_.head(element).empty()) points += 1.5;
    if (plan_.weightColumn != kNoColumn) points += hintOf(grid_, plan_.weightColumn, Role::Count);
    const auto namesSets = [&](std::size_t column) {
      return column != element && grid_.columns[column].meaning == Meaning::Set;
    };
    if (plan_.shape == Shape::List)
      return points - 2 * std::any_of(grid_.used.begin(), grid_.used.end(), namesSets);
    if (set == kNoColumn) return points;
    const Meaning meaning = grid_.columns[set].meaning;
    const bool asked =
        !plan_.setSeparator.empty() && meaning == Meaning::Unknown && asksForSets(grid_.head(set));
    points += asked ? 3 : hintOf(grid_, set, Role::Set);
    if (plan_.shape == Shape::Counts) return points - 5 * namesRows(meaning);
    if (element == kNoColumn) return points;
    // A form starts each answer with its time.
    if (grid_.columns[element].meaning == Meaning::Time && element == grid_.used[0] &&
        !plan_.setSeparator.empty())
      points += 2;
    // "Liver genes" beside "Brain genes" says nothing of their roles.
    return meaning == grid_.columns[element].meaning && grid_.used.size() == 2 ? points / 3 : points;
  }

  /// Are the names like names?
  double names() const {
    const bool vouched = plan_.header && plan_.elementColumn != kNoColumn &&
                         namesRows(grid_.columns[plan_.elementColumn].meaning);
    const bool grouped = plan_.header && plan_.setColumn() != kNoColumn &&
                         grid_.columns[plan_.setColumn()].meaning == Meaning::Set;
    return -(grouped ? 3 : 8) * outcome_.oddSets - (vouched ? 3 : 8) * outcome_.oddElements -
           8 * mixedKinds();
  }

  /// Would anyone draw these sets?
  double structure() const {
    // A row that counts its own list is a whole set, whose name no other row has.
    const bool whole = !plan_.elementSeparator.empty() && context_.listing(plan_.elementColumn).counted();
    // A table of frequencies has a region once for each value of its other columns.
    const bool stratified =
        plan_.sets == SetsFrom::Headers && surelyCounts() && grid_.used.size() > outcome_.sets + 1;
    double points = -8 * outcome_.repeated - (whole        ? 14
                                              : stratified ? 0
                                                           : 6) *
                                                 shareOf(misfits_.redefined, misfits_.rows);
    if (!plan_.setSeparator.empty() && misfits_.redefined > 0 && leavesOutKey()) points -= 2;
    // A column that mostly repeats itself is no list.
    if (plan_.shape == Shape::Columns) points -= 8 * std::max(0.0, outcome_.repeated - 0.5);
    // Two columns of names among numbers more often describe one thing, unless they share a name.
    if (plan_.shape == Shape::Columns && outcome_.sets == 2 && grid_.used.size() > 3)
      points -= 6 * !outcome_.overlaps;
    if (plan_.sets == SetsFrom::File) return points / 2 - 9 * outcome_.empty;
    if (outcome_.clashing > 0) points -= 2 + 4 * outcome_.clashing;
    points +=
        2 * outcome_.overlaps - 2 * (outcome_.sets < 2) - 3 * outcome_.empty - 6 * (outcome_.empty > 0.999);
    if (plan_.sets == SetsFrom::Headings && outcome_.empty > 0) points -= 2;
    if (plan_.sets == SetsFrom::Headers)
      points -= 1.5 * outcome_.single + (plan_.shape == Shape::Columns ? 0 : 3 * outcome_.universal);
    if (plan_.sets == SetsFrom::Headers || plan_.shape == Shape::Counts) return points;
    // Sets are fewer than their elements.
    const double ratio = shareOf(outcome_.sets, outcome_.elements);
    return points - 3 * outcome_.single -
           (ratio > 1 ? 0.9 * std::min(std::sqrt(ratio) - 1, 3.0) : 0.6 * (ratio - 1));
  }

  /// Are the cells where the plan expects them?
  double layout() const {
    double points = -6 * shareOf(misfits_.incomplete, misfits_.rows);
    if (plan_.runsOn()) {
      // Under numbered columns, people leave one out now and then.
      const double share = shareOfRowsWithHoles(grid_.used[0] + (plan_.shape == Shape::Gmt ? 2 : 0));
      return points - 9 * share * (plan_.header ? share : 1) - 3 * keepsToColumns() +
             7 * (plan_.sets == SetsFrom::Row && (plan_.elementColumn == 0) == isSerial() &&
                  rowsAscend(grid_, isSerial()));
    }
    if (grid_.wideRows > 0 && (plan_.header || plan_.shape != Shape::Columns))
      points -= 1 + 10 * shareOf(grid_.wideRows, grid_.bodyRows());
    if (plan_.shape != Shape::Columns) return points - (plan_.runColumn != kNoColumn);
    std::size_t holes = 0, cells = 0;
    for (const std::size_t column : plan_.setColumns) {
      holes += grid_.columns[column].holes();
      cells += grid_.columns[column].lastRow;
    }
    return points - (holes > 0) - 8 * shareOf(holes, cells);
  }

  /// Do the cells show what only this plan would explain: flags, lists, regions, descriptions?
  double signs() const {
    double points = signsOfLists(plan_.setColumn(), plan_.setSeparator) +
                    signsOfLists(plan_.elementColumn, plan_.elementSeparator);
    // Two lists in a row are a region and its elements, unless the row has a name and both describe it. If
    // both are as long as the row says, they name the same things twice, as ids and symbols do.
    if (!plan_.setSeparator.empty() && !plan_.elementSeparator.empty()) {
      const Listing sets = context_.listing(plan_.setColumn());
      points -= 6 * leavesOutKey() +
                14 * (sets.counted() && sets.counter == context_.listing(plan_.elementColumn).counter);
    }
    // Where the elements are listed beside their number, they say more than it does, or than a row's number.
    const auto listsElements = [&](std::size_t column) {
      return column != plan_.setColumn() && context_.listing(column).counted();
    };
    if (plan_.sets == SetsFrom::Column && plan_.elements == ElementsFrom::RowNumber &&
        context_.demands.weightColumn == kNoColumn)
      points -= 6 * std::any_of(grid_.used.begin(), grid_.used.end(), listsElements);
    if (plan_.memberColumn != kNoColumn) points += 4;
    if (plan_.shape == Shape::Gmt) points += 8 * describedShare() - 4;
    if (plan_.sets == SetsFrom::Headers && plan_.shape != Shape::Columns) points += signsOfMatrix();
    if (plan_.weightColumn == kNoColumn || context_.demands.weightColumn != kNoColumn) return points;
    // A row of flags stands for many only if no other row has those flags, and it is not one person's.
    const bool named = plan_.elementColumn != kNoColumn && grid_.columns[plan_.elementColumn].texts > 0;
    const bool count = grid_.columns[plan_.weightColumn].meaning == Meaning::Count;
    if (plan_.sets == SetsFrom::Headers) {
      const bool sure = surelyCounts();
      // By chance, so many of the possible rows would not all differ.
      const bool regions = misfits_.redefined == 0 && misfits_.rows > 5 &&
                           misfits_.rows * 4 >= std::size_t{1} << std::min<std::size_t>(outcome_.sets, 20);
      return points + 2 * regions - (named ? sure ? 4.5 : 7 : 1) - 3 * (misfits_.redefined > 0 && !sure);
    }
    return points - 3 * grid_.columns[plan_.weightColumn].isFlags() - 2 * (grid_.used.size() > 2 && !count) +
           (grid_.used.size() == 2 && !plan_.header);
  }

  /// Is it how a well-known tool's table is read?
  double known() const {
    if (!context_.known || !plan_.header) return 0;
    const Plan usual = planOf(*context_.known, grid_);
    const bool split = usual.elementSeparator.empty() || usual.elementSeparator == plan_.elementSeparator;
    const bool same = usual.setColumns == plan_.setColumns && usual.elementColumn == plan_.elementColumn &&
                      usual.sets == plan_.sets && usual.setSeparator == plan_.setSeparator &&
                      usual.weightColumn == plan_.weightColumn && usual.runColumn == plan_.runColumn;
    return same && split && plan_.shape != Shape::Columns ? 20 : 0;
  }

 private:
  /// Whether the header of the weights can only mean a count, unlike a person's weight.
  bool surelyCounts() const {
    return plan_.weightColumn != kNoColumn && grid_.columns[plan_.weightColumn].meaning == Meaning::Count &&
           !isOneOf(grid_.head(plan_.weightColumn), " weight value size ");
  }

  /// Whether the first column numbers the rows, also if the first row is one of them.
  bool isSerial() const { return numbersTheRows(grid_) || numbersTheRows(grid_, 2); }

  /// Whether the plan leaves out a first column that gives each row a name of its own.
  bool leavesOutKey() const {
    const std::size_t first = grid_.used[grid_.index != kNoColumn];
    return !plan_.uses(first) && grid_.columns[first].isUnique() &&
           (grid_.columns[first].texts > 0 || namesRows(grid_.columns[first].meaning));
  }

  /// Whether the headers name different roles, as "set" and "element" do, which lists side by side would not.
  bool mixedMeanings() const {
    unsigned seen = 0;
    for (const std::size_t column : plan_.setColumns)
      seen |= 1 << static_cast<int>(grid_.columns[column].meaning);
    seen &= ~1U;
    return (seen & (seen - 1)) != 0;
  }

  /// Whether baskets are all of one length and no name changes its place, as in a table of records.
  bool keepsToColumns() const {
    std::size_t names = 0;
    for (const std::size_t column : grid_.used) {
      if (grid_.columns[column].texts < grid_.bodyRows()) return false;
      names += grid_.columns[column].distinct;
    }
    return plan_.shape == Shape::Baskets && outcome_.sets >= names;
  }

  double wordsOverRows() const {
    const std::string_view word = wordOverRows(grid_);
    if (word.empty()) return 0;
    const Meaning rest = meaningOf(word);
    // Under a singular, a few long rows are more likely slips.
    const double worded =
        isPlural(word) || grid_.wideRows == 0 || grid_.wideRows * 2 > grid_.bodyRows() ? 2 : -6;
    if (plan_.shape == Shape::Gmt)
      return grid_.columns[grid_.used[1]].meaning == Meaning::Description ? 12 : -8;
    const bool setsFollow = plan_.sets == SetsFrom::Row;
    const double first = hintOf(grid_, grid_.used[0], setsFollow ? Role::Element : Role::Set);
    const double unnamed = grid_.columns[grid_.used[0]].meaning == Meaning::Unknown ? -5 : 0;
    return worded + first + unnamed + (rest == (setsFollow ? Meaning::Set : Meaning::Element) ? 3 : 0);
  }

  /// Of the columns whose cells the plan pools as names, the share that hold another kind than most do.
  double mixedKinds() const {
    if (!plan_.runsOn() && plan_.shape != Shape::Columns) return 0;
    std::size_t numeric = 0, textual = 0;
    const std::size_t lead =
        plan_.shape == Shape::Gmt ? 2 : plan_.shape == Shape::Lines || (plan_.runsOn() && grid_.index == 0);
    const std::vector<std::size_t>& columns = plan_.runsOn() ? grid_.used : plan_.setColumns;
    for (std::size_t i = lead; i < columns.size(); ++i) {
      const Profile& profile = grid_.columns[columns[i]];
      if (profile.yes < profile.values())
        (profile.texts + profile.letters == 0 ? numeric : textual) += profile.values();
    }
    // Names that lead columns of numbers name their rows, however few they are.
    if (plan_.shape == Shape::Columns && numeric > textual &&
        grid_.columns[columns[0]].texts == grid_.bodyRows())
      return 0.6;
    return shareOf(std::min(numeric, textual), numeric + textual);
  }

  double signsOfLists(std::size_t column, std::string_view separator) const {
    const Listing listing = context_.listing(column);
    if (separator.empty())
      return listing.counted() ? -6
                               : -2.0 * (plan_.shape == Shape::Cells && listing.sure && listing.linked &&
                                         listing.separator != ",");
    if (separator != listing.separator) return 0;
    if (plan_.shape == Shape::Counts)
      return listing.linked && !contains(",/: ", separator) ? 4 + 2 * !contains("|;", separator)
                                                            : 2 * listing.sure;
    if (!context_.options.listSeparator.empty()) return 8;
    const Meaning meaning = grid_.columns[column].meaning;
    const bool prose =
        (meaning == Meaning::Description || meaning == Meaning::Name) && !isPlural(grid_.head(column));
    const double points =
        !listing.sure || prose
            ? (separator == " " ? -6.5 : -3)
            : 1 + 2 * listing.share + 1.5 * isPlural(grid_.head(column)) + 4 * listing.counted();
    if (column == plan_.setColumn() && !listing.linked &&
        (grid_.sample.size() > 10 || !plan_.elementSeparator.empty()))
      return std::min(points - 3, 0.0);
    // Flags beside a list are most often those of one thing with a list for an attribute.
    return plan_.sets == SetsFrom::Headers && !listing.counted() ? points - 6 : points;
  }

  /// Of the sample, the rows that have a blank before their last cell, from the column `first` on.
  double shareOfRowsWithHoles(std::size_t first) const {
    const auto hasHole = [&](std::size_t at) {
      const Row row = grid_.table[at];
      for (std::size_t column = first; column < row.size; ++column) {
        if (row[column].empty()) return true;
      }
      return false;
    };
    return shareOf(std::count_if(grid_.sample.begin(), grid_.sample.end(), hasHole), grid_.sample.size());
  }

  /// How well a column tells members from others, from 0 to 1. Blanks at its end may be a list's padding, and
  /// blanks at the ends of rows a line's. One 0, or a letter or two, may be names.
  double tellingOf(const Profile& profile, bool alone, bool packed) const {
    const bool gapped = profile.no > 1 || (profile.holes() > 0 && (!packed || profile.missing > 0));
    // Ratings on a short scale are seldom missing, and never 0.
    if (profile.no == 0 && profile.numbers > 0 && profile.distinct < 8 &&
        profile.values() * 4 > grid_.bodyRows() * 3 && profile.sampled > profile.distinct * 3 / 2)
      return 0.1 * gapped;
    if (!profile.isFlags() || plan_.member == Member::Filled)
      return profile.values() == 0 ? 0
             : gapped              ? 0.6
                                   : 0.25 * (profile.no == 1 && profile.values() == grid_.bodyRows());
    const double varied = profile.yes == 0 ? 0.3 : profile.yes < grid_.bodyRows() || !alone ? 1 : 0.2;
    return varied * (profile.letters > 0 && !gapped && profile.flags() < 3 ? 0.5 : 1);
  }

  /// How the first text of a column is written.
  unsigned lookOf(std::size_t column) const {
    const std::string_view cell = grid_.table[grid_.columns[column].firstOdd][column];
    return (formOf(cell.empty() ? "?" : cell) & kCaseAndDigits) | isFullDate(cell) << 8;
  }

  double signsOfMatrix() const {
    const std::vector<std::size_t>& columns = plan_.setColumns;
    std::size_t flags = 0, echoes = 0, digits = 0, gapped = columns[0];
    for (const std::size_t column : columns) {
      const Profile& profile = grid_.columns[column];
      flags += profile.isFlags();
      echoes += profile.echoes;
      digits += isInDigits(grid_, column);
      if (profile.texts > 0 && profile.texts < grid_.bodyRows()) gapped = column;
    }
    const bool packed = shareOfRowsWithHoles(columns[0]) == 0;
    const bool scattered = columns.back() - columns[0] >= columns.size();
    double telling = 0;
    std::size_t odd = 0, blanksAmongZeros = 0;
    for (const std::size_t column : columns) {
      const Profile& profile = grid_.columns[column];
      const std::size_t absent = grid_.bodyRows() - profile.values() + profile.no;
      telling += tellingOf(profile, flags < 2, packed);
      if (profile.no > 0) blanksAmongZeros += grid_.bodyRows() - profile.filled();
      // A column that is unlike the rest of the group is more likely an attribute.
      if (plan_.member == Member::Filled) {
        odd += absent == 0 && lookOf(column) != lookOf(gapped);
      } else if (profile.isFlags()) {
        odd += (echoes * 2 >= flags && !profile.echoes) ||
               (scattered && digits * 2 > columns.size() && !isInDigits(grid_, column));
      } else {
        odd += flags * 3 > columns.size() && (absent + profile.yes) * 2 < grid_.bodyRows();
      }
    }
    // And one that is left out from their midst, though it has their gaps, more likely belongs to them.
    std::size_t skipped = 0;
    for (std::size_t column = columns[0]; scattered && column < columns.back(); ++column) {
      const Profile& profile = grid_.columns[column];
      const bool gaps =
          plan_.member == Member::Yes ? profile.no > 1 && digits > 0 : profile.no + profile.missing > 0;
      skipped += !plan_.uses(column) && gaps && profile.numbers + profile.yes > 0 &&
                 profile.meaning == Meaning::Unknown;
    }
    return -std::min(static_cast<double>(skipped), 3.0) + (plan_.member == Member::Yes ? 1.5 : 0) +
           2 * (echoes > 1) + 3.5 * std::min(telling, 1.0) + 1.5 * std::clamp(telling - 1, 0.0, 3.0) -
           (odd > 0) - 8 * shareOf(odd, columns.size()) -
           6 * shareOf(blanksAmongZeros, columns.size() * grid_.bodyRows());
  }

  double describedShare() const {
    const std::size_t name = plan_.setColumn();
    const auto isDescribed = [&](std::size_t at) {
      const Row row = grid_.table[at];
      const std::string_view cell = row[name + 1];
      const bool prose =
          contains(cell, " ") && !contains(row[name + 2], " ") && !contains(row[row.size - 1], " ");
      const bool echo = cell.size() > 3 && row[name].size() < 1000 && contains(row[name], cell);
      return isNoDescription(cell) || prose || echo;
    };
    // Any second cell may be a description, unless it is an element on another line.
    const auto isElement = [&](std::size_t at) { return builder_.elements().has(grid_.table[at][name + 1]); };
    const double least =
        isElement(grid_.top) || std::any_of(grid_.sample.begin(), grid_.sample.end(), isElement) ? 0 : 0.45;
    if (!plan_.header && !isDescribed(grid_.top)) return least;
    return std::max(least, shareOf(std::count_if(grid_.sample.begin(), grid_.sample.end(), isDescribed) + 1,
                                   grid_.sample.size() + 1));
  }

  const Context& context_;
  const Grid& grid_;
  const Plan& plan_;
  const Builder& builder_;
  const Outcome& outcome_;
  const Misfits& misfits_;
};

}  // namespace

Trial tryPlan(const Context& context, const Plan& plan, double headerEvidence) {
  Builder builder({}, context.report);
  builder.beginSource();
  const Misfits misfits = trySample(context, plan, builder);
  const Outcome outcome = outcomeOf(builder, plan);
  const Scorer terms(context, plan, builder, outcome, misfits);
  return {plan,
          terms.prior() + terms.coverage() + terms.header(headerEvidence) + terms.words() + terms.names() +
              terms.structure() + terms.layout() + terms.signs() + terms.known(),
          outcome.hash, plan.definesLists() ? regionSignOf(builder) : ""};
}

}  // namespace linsets::read
