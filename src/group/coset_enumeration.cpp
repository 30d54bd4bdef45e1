#include "group/coset_enumeration.hpp"

#include <algorithm>
#include <utility>

#include "arith/interrupt.hpp"

namespace schur {
namespace {

class CosetTable {
 public:
  explicit CosetTable(Index generators) : letters_(2 * generators) { add_coset(); }

  Index defined() const { return parents_.size(); }
  bool is_alive(Element coset) const { return parents_[coset] == coset; }

  // Makes the word fix the coset. It defines cosets only in the gap between the two known ends.
  void close(Element coset, const FreeWord& word) {
    Element front = coset;
    Element back = coset;
    for (Index i = 0, j = word.size();; define(front, word[i])) {
      for (; i < j && entry(front, word[i]) != no_element; ++i) front = entry(front, word[i]);
      for (; i < j && entry(back, word[j - 1] ^ 1U) != no_element; --j)
        back = entry(back, word[j - 1] ^ 1U);
      if (i == j) return identify(front, back);
      if (i + 1 == j) return link(front, word[i], back);
    }
  }

  void fill_row(Element coset) {
    for (std::uint32_t letter = 0; letter < letters_; ++letter) {
      if (entry(coset, letter) == no_element) define(coset, letter);
    }
  }

  std::vector<Permutation> action() {
    Elements numbers(defined());
    Element count = 0;
    for (Element coset = 0; coset < defined(); ++coset) {
      if (is_alive(coset)) numbers[coset] = count++;
    }
    std::vector<Permutation> permutations(letters_ / 2);
    for (Element coset = 0; coset < defined(); ++coset) {
      for (std::uint32_t letter = 0; is_alive(coset) && letter < letters_; letter += 2)
        permutations[letter / 2].push_back(numbers[entry(coset, letter)]);
    }
    return permutations;
  }

 private:
  Element& entry(Element coset, std::uint32_t letter) {
    return entries_[coset * letters_ + letter];
  }

  Element add_coset() {
    parents_.push_back(static_cast<Element>(defined()));
    entries_.resize(entries_.size() + letters_, no_element);
    return parents_.back();
  }

  void link(Element from, std::uint32_t letter, Element to) {
    entry(from, letter) = to;
    entry(to, letter ^ 1U) = from;
  }

  void define(Element from, std::uint32_t letter) { link(from, letter, add_coset()); }

  Element survivor(Element coset) {
    while (!is_alive(coset)) coset = parents_[coset] = parents_[parents_[coset]];
    return coset;
  }

  void merge(Element x, Element y) {
    x = survivor(x);
    y = survivor(y);
    if (x == y) return;
    parents_[std::max(x, y)] = std::min(x, y);
    dead_.push_back(std::max(x, y));
  }

  // The row of each dead coset goes to its survivor, where it may show further coincidences.
  void identify(Element x, Element y) {
    merge(x, y);
    for (Index next = 0; next < dead_.size(); ++next) {  // NOLINT(*-loop-convert): it grows.
      const Element dead = dead_[next];
      for (std::uint32_t letter = 0; letter < letters_; ++letter) {
        const Element image = entry(dead, letter);
        if (image == no_element) continue;
        entry(image, letter ^ 1U) = no_element;
        const Element from = survivor(dead);
        const Element to = survivor(image);
        if (entry(from, letter) != no_element) {
          merge(to, entry(from, letter));
        } else if (entry(to, letter ^ 1U) != no_element) {
          merge(from, entry(to, letter ^ 1U));
        } else {
          link(from, letter, to);
        }
      }
    }
    dead_.clear();
  }

  Index letters_;
  Elements entries_;
  Elements parents_;
  Elements dead_;
};

}  // namespace

std::optional<std::vector<Permutation>> coset_action(Index generators,
                                                     std::vector<FreeWord> relators,
                                                     const std::vector<FreeWord>& subgroup,
                                                     Index most_cosets) {
  std::ranges::stable_sort(relators, {}, [](const FreeWord& word) { return word.size(); });
  CosetTable table(generators);
  for (const FreeWord& word : subgroup) table.close(0, word);
  for (Element coset = 0; coset < table.defined(); ++coset) {
    poll_interrupt();
    for (const FreeWord& relator : relators) {
      if (table.is_alive(coset)) table.close(coset, relator);
    }
    if (table.is_alive(coset)) table.fill_row(coset);
    if (table.defined() > most_cosets) return std::nullopt;
  }
  return table.action();
}

}  // namespace schur
