#include "group/stabiliser_chain.hpp"

#include <algorithm>
#include <bit>
#include <random>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {

StabiliserChain::Letters inverse_word(StabiliserChain::Letters word) {
  std::ranges::reverse(word);
  for (std::uint32_t& letter : word) letter ^= 1U;
  return word;
}

StabiliserChain::StabiliserChain(Index degree, Points base)
    : degree_(degree), base_(std::move(base)) {
  for (const std::uint32_t point : base_) {
    require(point < degree, "the base must lie within the degree");
    levels_.push_back({{}, {point}, Letters(degree, no_element)});
    levels_.back().towards_base[point] = 0;
  }
}

BigInt StabiliserChain::order() const {
  BigInt order = 1;
  for (const Level& level : levels_) order *= level.orbit.size();
  return order;
}

Points StabiliserChain::base_images(const Permutation& x) const {
  Points images = base_;
  multiply(images, x);
  return images;
}

Permutation StabiliserChain::product(const Letters& word) const {
  Permutation x = identity_permutation(degree_);
  for (const std::uint32_t letter : word) multiply(x, letters_[letter]);
  return x;
}

void StabiliserChain::append_path_to_base(Index level, std::uint32_t point, Letters& word) const {
  for (; point != base_[level]; point = letters_[word.back()][point])
    word.push_back(levels_[level].towards_base[point]);
}

// Multiplies by letters, and notes them, until the base is fixed or no letter helps.
bool StabiliserChain::sift(Points& images, Letters& word) const {
  for (Index level = 0; level < base_.size(); ++level) {
    const Letters& towards_base = levels_[level].towards_base;
    if (towards_base[images[level]] == no_element) return false;
    while (images[level] != base_[level]) {
      word.push_back(towards_base[images[level]]);
      const Permutation& letter = letters_[word.back()];
      for (Index i = level; i < images.size(); ++i) images[i] = letter[images[i]];
    }
  }
  return true;
}

std::optional<StabiliserChain::Letters> StabiliserChain::word(Points base_images) const {
  Letters letters;
  if (!sift(base_images, letters)) return std::nullopt;
  letters = inverse_word(std::move(letters));
  return letters;
}

// A tree that is too deep gets the path to its last point as a new letter. Of a very long path it
// gets the end, since each letter of a product costs the degree.
void StabiliserChain::grow_tree(Index level) {
  auto& [letters, orbit, towards_base] = levels_[level];
  for (Index i = 1; i < orbit.size(); ++i) towards_base[orbit[i]] = no_element;
  orbit.resize(1);
  for (Index i = 0; i < orbit.size(); ++i) {
    for (const std::uint32_t letter : letters) {
      const std::uint32_t image = letters_[letter][orbit[i]];
      if (towards_base[image] != no_element) continue;
      towards_base[image] = letter ^ 1U;
      orbit.push_back(image);
    }
  }
  Letters path;
  append_path_to_base(level, orbit.back(), path);
  const auto bits = static_cast<Int>(std::bit_width(orbit.size()));
  if (std::ssize(path) > 32 * bits) path.erase(path.begin(), path.end() - 32 * bits);
  if (std::ssize(path) > 2 * bits) add_strong_generator(product(path), path);
}

void StabiliserChain::add_strong_generator(const Permutation& x, Letters definition) {
  const auto letter = static_cast<std::uint32_t>(letters_.size());
  letters_.push_back(x);
  letters_.push_back(inverse(x));
  definitions_.push_back(std::move(definition));
  Index moved = 0;
  while (x[base_[moved]] == base_[moved]) ++moved;
  for (Index level = 0; level <= moved; ++level) {
    levels_[level].letters.insert(levels_[level].letters.end(), {letter, letter + 1});
  }
  for (Index level = moved + 1; level-- > 0;) grow_tree(level);
}

// Offers each Schreier generator times the letters that sift it, and whether that is the identity.
bool StabiliserChain::all_schreier_generators(
    Index level, const std::function<bool(const Letters&, bool)>& holds) const {
  const auto& [letters, orbit, towards_base] = levels_[level];
  Letters word;
  Points start;
  Points images;
  for (const std::uint32_t point : orbit) {
    word.clear();
    append_path_to_base(level, point, word);
    word = inverse_word(std::move(word));
    const Index length = word.size();
    start = base_;
    for (const std::uint32_t letter : word) multiply(start, letters_[letter]);
    for (Index i = 0; i < letters.size(); i += 2) {
      word.resize(length);
      word.push_back(letters[i]);
      images = start;
      multiply(images, letters_[letters[i]]);
      const bool is_identity = sift(images, word);
      if (!holds(word, is_identity)) return false;
    }
  }
  return true;
}

void StabiliserChain::extend_by_chance(const std::vector<Permutation>& generators,
                                       const BigInt& order_multiple) {
  constexpr Index enough_passes = 24;
  for (const Permutation& x : generators) {
    check_permutation(x, degree_);
    if (contains(x)) continue;
    generators_.push_back(x);
    add_strong_generator(x, {});
  }
  std::minstd_rand random(letters_.size() + 1);
  bool is_known = order() == order_multiple;
  for (Index passes = 0; !is_known && passes < enough_passes * levels_.size(); ++passes) {
    const Index level = passes % levels_.size();
    const auto& [letters, orbit, towards_base] = levels_[level];
    if (letters.empty()) continue;
    Letters word;
    append_path_to_base(level, orbit[random() % orbit.size()], word);
    word = inverse_word(std::move(word));
    word.push_back(letters[random() % letters.size()]);
    Points images = base_;
    for (const std::uint32_t letter : word) multiply(images, letters_[letter]);
    if (sift(images, word)) continue;
    poll_interrupt();
    add_strong_generator(product(word), word);
    is_known = order() == order_multiple;
    passes = level;
  }
}

void StabiliserChain::extend(const std::vector<Permutation>& generators,
                             const BigInt& order_multiple) {
  extend_by_chance(generators, order_multiple);
  // Failures near the top add the most, and once all levels pass in one sweep, the chain is proved.
  for (Index level = 0; level < levels_.size() && order() != order_multiple;) {
    poll_interrupt();
    Letters failed;
    const bool passes = all_schreier_generators(level, [&](const Letters& word, bool is_identity) {
      if (!is_identity) failed = word;
      return is_identity;
    });
    if (!passes) add_strong_generator(product(failed), failed);
    level = passes ? level + 1 : 0;
  }
}

void StabiliserChain::for_each_element(
    const std::function<void(const Permutation&, const Letters&)>& visit) const {
  Letters word;
  const std::function<void(Index, const Permutation&)> choose = [&](Index level,
                                                                    const Permutation& x) {
    if (level == levels_.size()) return visit(x, word);
    const Index length = word.size();
    for (const std::uint32_t point : levels_[level].orbit) {
      append_path_to_base(level, point, word);
      Permutation y = x;
      for (Index i = length; i < word.size(); ++i) multiply(y, letters_[word[i]]);
      choose(level + 1, y);
      word.resize(length);
    }
  };
  poll_interrupt();
  choose(0, identity_permutation(degree_));
}

void StabiliserChain::for_each_relator(const std::function<void(const Letters&)>& visit) const {
  for (Index level = 0; level < levels_.size(); ++level) {
    poll_interrupt();
    all_schreier_generators(level, [&](const Letters& word, bool is_identity) {
      ensure(is_identity, "a complete chain sifts its Schreier generators");
      visit(word);
      return true;
    });
  }
}

// The word is built from its end, so it is kept reversed until it is done.
Points StabiliserChain::coset_name(const Permutation& x, Letters& word) const {
  word.clear();
  Points name(base_.size());
  for (Index level = 0; level < base_.size(); ++level) {
    std::uint32_t best = 0;
    name[level] = no_element;
    for (const std::uint32_t point : levels_[level].orbit) {
      std::uint32_t image = point;
      for (Index i = word.size(); i-- > 0;) image = letters_[word[i] ^ 1U][image];
      if (x[image] < name[level]) std::tie(name[level], best) = std::pair(x[image], point);
    }
    append_path_to_base(level, best, word);
  }
  word = inverse_word(std::move(word));
  return name;
}

}  // namespace schur
