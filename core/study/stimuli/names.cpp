#include "study/stimuli/names.hpp"

#include <array>
#include <utility>

namespace linsets::study {
namespace {

using NamePool = std::array<const char*, kMostPeople / 2>;

// Short, and no two a single letter apart, so that no name is slow to read or taken for another.
constexpr NamePool kWomen = {"Alice", "Amara", "Beth",   "Bianca", "Carmen", "Chloe", "Daisy",  "Diana",
                             "Elena", "Emma",  "Fatima", "Fiona",  "Grace",  "Greta", "Hannah", "Heidi",
                             "Ines",  "Irene", "Jane",   "Julia",  "Kate",   "Keiko", "Laura",  "Lucy",
                             "Maria", "Mei",   "Nadia",  "Nora",   "Olga",   "Petra", "Priya",  "Rosa",
                             "Ruth",  "Sarah", "Sofia",  "Tessa",  "Vera",   "Wendy", "Yasmin", "Zoe"};
constexpr NamePool kMen = {"Adam",  "Ahmed",  "Bob",   "Bruno", "Carlos", "Colin",  "David",  "Diego",
                           "Eric",  "Ethan",  "Felix", "Frank", "George", "Hassan", "Henry",  "Hugo",
                           "Isaac", "Ivan",   "Jacob", "John",  "Kenji",  "Kofi",   "Leo",    "Louis",
                           "Mark",  "Mehmet", "Nils",  "Omar",  "Oscar",  "Paul",   "Pedro",  "Ravi",
                           "Ryan",  "Simon",  "Steve", "Tom",   "Victor", "Walter", "Xavier", "Yusuf"};

}  // namespace

std::vector<std::string> firstNames(std::size_t count, Random& random) {
  std::array<NamePool, 2> lists = {kWomen, kMen};
  random.shuffle(lists);
  for (NamePool& list : lists) random.shuffle(list);
  std::vector<std::string> names(count);
  for (std::size_t i = 0; i < count; ++i) names[i] = lists[i % 2].at(i / 2);
  random.shuffle(names);
  return names;
}

}  // namespace linsets::study
