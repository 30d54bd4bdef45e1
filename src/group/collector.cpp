#include "group/collector.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"
#include "arith/primes.hpp"

namespace schur {
namespace {

// The number of binary digits of the exponents below a relative order.
Index bits_below(Int order) { return std::bit_width(static_cast<std::uint64_t>(order - 1)); }

}  // namespace

Collector::Collector(PcRelations relations) : relations_(std::move(relations)), moved_(rank()) {
  Index bits = 0;
  for (const Int order : relations_.relative_orders()) {
    first_bits_.push_back(bits);
    bits += bits_below(order);
  }
  images_.resize(bits * rank(), {1, 0});
  for (Index i = rank(); i-- > 0;) {
    poll_interrupt();
    for (Index j = i + 1; j < rank(); ++j) {
      const std::span<const Letter> letters = relations_.relation(j, i);
      if (relative_order(j) == 1 || (letters.size() == 1 && letters[0] == Letter{j, 1})) continue;
      moved_[i].push_back(j);
      store_image(i, 0, j, relations_.relation_word(j, i));
    }
    for (Index bit = 1; bit < bits_below(relative_order(i)); ++bit) {
      for (const Index j : moved_[i]) {
        Word once = identity();
        append_image(once, image(i, bit - 1, j), {j, 1});
        Word twice = identity();
        for (Index k = i + 1; k < rank(); ++k) {
          if (once[k] != 0) append_image(twice, image(i, bit - 1, k), {k, once[k]});
        }
        store_image(i, bit, j, std::move(twice));
      }
    }
  }
}

void Collector::store_image(Index i, Index bit, Index j, Word conjugate) {
  Image& stored = images_[(first_bits_[i] + bit) * rank() + j];
  const bool is_power =
      conjugate[j] != 0 && std::ranges::count(conjugate, 0) + 1 == std::ssize(conjugate);
  if (is_power && (conjugate[j] == 1 || relations_.relation(j, j).empty())) {
    stored = {conjugate[j], 0};
    return;
  }
  stored = {0, starts_.size() - 1};
  for (Index square = 0; square < bits_below(relative_order(j)); ++square) {
    if (square > 0) conjugate = product(conjugate, conjugate);
    for (Index k = i + 1; k < rank(); ++k) {
      if (conjugate[k] != 0) letters_.push_back({k, conjugate[k]});
    }
    starts_.push_back(letters_.size());
  }
}

bool Collector::moves_tail(const Word& x, Index i) const {
  return std::ranges::any_of(moved_[i], [&](Index j) { return x[j] != 0; });
}

// Multiplies by g_i^exponent, for a word whose letters after g_i commute with g_i.
void Collector::raise(Word& x, Index i, Int exponent) const {
  x[i] += exponent;
  if (x[i] < relative_order(i)) return;
  x[i] -= relative_order(i);
  append(x, relations_.relation(i, i));
}

// head g_i^a tail g_i^e = head g_i^(a+e) tail^(g_i^e).
void Collector::append(Word& x, Index i, Int exponent) const {
  if (!moves_tail(x, i)) {
    raise(x, i, exponent);
    return;
  }
  for (auto bits = static_cast<std::uint64_t>(exponent); bits != 0; bits &= bits - 1) {
    const int bit = std::countr_zero(bits);
    const Index start = stack_.size();
    for (Index j = i + 1; j < rank(); ++j) {
      if (x[j] != 0) stack_.push_back({j, std::exchange(x[j], 0)});
    }
    const Index end = stack_.size();
    raise(x, i, Int{1} << bit);
    for (Index k = start; k < end; ++k)
      append_image(x, image(i, bit, stack_[k].generator), stack_[k]);
    stack_.resize(start);
  }
}

void Collector::append(Word& x, std::span<const Letter> letters) const {
  for (const auto [i, exponent] : letters) append(x, i, exponent);
}

void Collector::append_image(Word& x, const Image& image, Letter letter) const {
  const auto [j, exponent] = letter;
  if (image.multiplier != 0) {
    append(x, j, mul_mod(exponent, image.multiplier, relative_order(j)));
    return;
  }
  for (auto bits = static_cast<std::uint64_t>(exponent); bits != 0; bits &= bits - 1) {
    const Index word = image.squares + std::countr_zero(bits);
    append(x, std::span(letters_).subspan(starts_[word], starts_[word + 1] - starts_[word]));
  }
}

Word Collector::generator(Index i) const {
  Word word = identity();
  word[i] = 1 % relative_order(i);
  return word;
}

void Collector::multiply(Word& x, const Word& y) const {
  for (Index i = 0; i < rank(); ++i) {
    if (y[i] != 0) append(x, i, y[i]);
  }
}

Word Collector::product(Word x, const Word& y) const {
  multiply(x, y);
  return x;
}

void Collector::multiply_by_power(Word& x, const Word& base, Int exponent) const {
  if (exponent % 2 == 1) multiply(x, base);
  if (exponent > 1) multiply_by_power(x, product(base, base), exponent / 2);
}

Word Collector::power(const Word& base, Int exponent) const {
  Word result = identity();
  multiply_by_power(result, base, exponent);
  return result;
}

Word Collector::evaluate(const Words& bases, const Integers& exponents) const {
  Word result = identity();
  for (Index i = 0; i < bases.size(); ++i) multiply_by_power(result, bases[i], exponents[i]);
  return result;
}

// Each letter of x^-1 y makes one more exponent of x equal to that of y. That exponent of x is not
// needed again, so the letter is stored there.
Word Collector::left_quotient(Word x, const Word& y) const {
  for (Index i = 0; i < rank(); ++i) {
    const Int exponent = mod(y[i] - x[i], relative_order(i));
    if (exponent != 0) append(x, i, exponent);
    x[i] = exponent;
  }
  return x;
}

// Hoelder: each generator must act on the group of the later ones as an endomorphism that fixes the
// generator's power, and whose own power is conjugation by that.
void Collector::check_consistency() const {
  constexpr const char* complaint = "the multiplication is not associative";
  for (Index i = rank(); i-- > 0;) {
    const Word own_power = relations_.relation_word(i, i);
    if (moved_[i].empty() && own_power == identity()) continue;
    const auto moved = [&](const Word& x, Index bit = 0) {
      Word result = identity();
      for (Index j = i + 1; j < rank(); ++j) {
        if (x[j] != 0) append_image(result, image(i, bit, j), {j, x[j]});
      }
      return result;
    };
    require(moved(own_power) == own_power, complaint);
    for (Index j = i + 1; j < rank(); ++j) {
      poll_interrupt();
      const Word once = moved(generator(j));
      Word last = once;
      for (Index bit = 0; bit < bits_below(relative_order(i)); ++bit) {
        if (((relative_order(i) - 1) >> bit) % 2 == 1) last = moved(last, bit);
      }
      require(last == conjugate(generator(j), own_power), complaint);
      if (moved_[i].empty()) continue;
      require(power(once, relative_order(j)) == moved(relations_.relation_word(j, j)), complaint);
      for (Index k = j + 1; k < rank(); ++k) {
        require(product(moved(generator(k)), once) ==
                    product(once, moved(relations_.relation_word(k, j))),
                complaint);
      }
    }
  }
}

PcRelations Collector::refined(Words& words) const {
  Integers primes;
  Words generators;
  std::vector<Index> origins;
  for (Index i = 0; i < rank(); ++i) {
    Word power = generator(i);
    for (const PrimePower& factor : factorise(relative_order(i))) {
      for (Int step = 0; step < factor.exponent; ++step, power[i] *= factor.prime) {
        primes.push_back(factor.prime);
        generators.push_back(power);
        origins.push_back(i);
      }
    }
  }
  const auto rewritten = [&](Word x) {
    Word digits(origins.size() + 1);
    for (Index k = 0; k < origins.size(); ++k) {
      digits[k] = x[origins[k]] % primes[k];
      x[origins[k]] /= primes[k];
    }
    return digits;
  };
  for (Word& word : words) word = rewritten(word);
  primes.push_back(1);
  generators.push_back(identity());
  return {primes, [&](Index j, Index i) {
            return rewritten(i == j ? power(generators[i], primes[i])
                                    : conjugate(generators[j], generators[i]));
          }};
}

}  // namespace schur
