#include "descent/character_orbits.hpp"

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/modular.hpp"
#include "arith/primes.hpp"

namespace schur {

CharacterOrbits::CharacterOrbits(const AbelianSection& section)
    : relative_orders_(section.relative_orders),
      rank_(relative_orders_.size()),
      automorphism_count_(section.automorphisms.size()),
      generator_values_(rank_),
      root_(rank_),
      values_(rank_),
      moved_values_(rank_) {
  require(rank_ > 0 && rank_ <= limits::generators && section.powers.size() == rank_,
          "a section needs one power for each of its generators");
  power_digits_.reserve(rank_ * rank_);
  steps_.reserve(rank_);
  for (Index i = 0; i < rank_; ++i) {
    require(relative_orders_[i] > 0 && relative_orders_[i] <= limits::conductor / size_,
            "the order of an abelian section is past the limit of ", limits::conductor);
    require(section.powers[i] >= 0 && section.powers[i] < size_,
            "a power must be a word in the generators before it");
    size_ *= relative_orders_[i];
  }
  const Int n = relative_orders_[0];
  for (Index i = 0; i < rank_; ++i) {
    steps_.push_back(size_ / relative_orders_[i]);
    append_digits(section.powers[i], 1, power_digits_);
  }
  matrices_.reserve(automorphism_count_ * rank_ * rank_);
  for (const Integers& images : section.automorphisms) {
    require(images.size() == rank_ && images[0] >= 0 && images[0] < n && coprime(images[0], n),
            "an automorphism must map the first generator to one of its powers");
    // A Galois twist brings the restriction to A back to the same character.
    const Int twist = lift_unit(inverse_mod(images[0], n), n, size_);
    for (const Int image : images) append_digits(mod(image, size_), twist, matrices_);
  }
  if (rank_ == 2 && size_ / n > crossovers::listed_prime && is_prime(size_ / n) &&
      std::gcd(std::gcd(n, size_ / n), section.powers[1]) == 1) {
    choose_cyclic_extensions();
    return;
  }
  require(size_ / n <= limits::linear_characters, size_ / n,
          " linear characters are past the limit of ", limits::linear_characters);
  marks_.resize(size_ / n);
}

// In a cyclic B with |B/A| = p, a kernel is trivial or, if p does not divide |A|, has order p.
void CharacterOrbits::choose_cyclic_extensions() {
  const Int n = relative_orders_[0];
  const Int p = relative_orders_[1];
  if (n % p == 0) {
    chosen_ = {0};
    return;
  }
  decode(0, values_);
  const Int trivial_on_p = mul_mod(-values_[1], inverse_mod(n, p), p);
  chosen_ = {(trivial_on_p + 1) % p, trivial_on_p};
}

void CharacterOrbits::append_digits(Int coordinate, Int multiple, Integers& to) const {
  for (const Int m : relative_orders_) {
    to.push_back(mul_mod(coordinate % m, multiple, size_));
    coordinate /= m;
  }
}

Int CharacterOrbits::pairing(const Int* digits, const Integers& values, Index terms) const {
  Int sum = 0;
  for (Index j = 0; j < terms; ++j) {
    if (digits[j] != 0) sum += mul_mod(digits[j], values[j], size_);
  }
  return mod(sum, size_);
}

// The value at b_i is an m_i-th root of the value at its power. The i-th digit says which.
void CharacterOrbits::decode(Index extension, Integers& values) const {
  auto digits = static_cast<Int>(extension);
  values[0] = mod(steps_[0], size_);
  for (Index i = 1; i < rank_; ++i) {
    const Int m = relative_orders_[i];
    values[i] = pairing(&power_digits_[i * rank_], values, i) / m + digits % m * steps_[i];
    digits /= m;
  }
}

Index CharacterOrbits::encode(const Integers& values, Int multiple) const {
  Int extension = 0;
  for (Index i = rank_ - 1; i > 0; --i) {
    extension = extension * relative_orders_[i] + mul_mod(values[i], multiple, size_) / steps_[i];
  }
  return extension;
}

void CharacterOrbits::add_point(Index extension, const Integers& values) {
  points_.push_back(extension);
  const auto mark = static_cast<std::uint32_t>(points_.size());
  marks_[extension] = mark;
  const Int n = relative_orders_[0];
  for (Int s = 1 + n; s < order_; s += n) {
    if (s / n % 4096 == 0) poll_interrupt();
    if (coprime(s, order_)) marks_[encode(values, s)] = mark;
  }
}

// Finds an element on which the character is primitive, and takes the conjugate that is 1 there.
void CharacterOrbits::normalise(const Integers& values) {
  Int common = size_;
  for (const Int value : values) common = std::gcd(common, value);
  order_ = size_ / common;
  Int at_root = 0;
  Int reached = order_;
  for (Index i = 0; i < rank_; ++i) {
    generator_values_[i] = values[i] / common;
    reached = std::gcd(reached, generator_values_[i]);
    for (root_[i] = 0; std::gcd(at_root, order_) != reached; ++root_[i]) {
      at_root += generator_values_[i];
    }
  }
  const Int inverse = inverse_mod(at_root, order_);
  for (Int& value : generator_values_) value = mul_mod(value, inverse, order_);
}

bool CharacterOrbits::next() {
  if (!chosen_.empty()) {
    points_ = {static_cast<Index>(chosen_.back())};
    chosen_.pop_back();
    edges_.assign(automorphism_count_, 0);
    decode(points_[0], values_);
    normalise(values_);
    return true;
  }
  while (unmarked_ < marks_.size() && marks_[unmarked_] != 0) ++unmarked_;
  if (unmarked_ == marks_.size()) return false;
  points_.clear();
  edges_.clear();
  decode(unmarked_, values_);
  normalise(values_);
  add_point(unmarked_, values_);
  for (Index point = 0; point < length(); ++point) {
    poll_interrupt();
    if (point > 0) decode(points_[point], values_);
    for (Index k = 0; k < automorphism_count_; ++k) {
      for (Index i = 1; i < rank_; ++i) {
        moved_values_[i] = pairing(&matrices_[(k * rank_ + i) * rank_], values_, rank_);
      }
      const Index moved = encode(moved_values_, 1);
      if (marks_[moved] == 0) add_point(moved, moved_values_);
      edges_.push_back(marks_[moved] - 1);
    }
  }
  return true;
}

Int CharacterOrbits::value(Int coordinate) const {
  Int sum = 0;
  for (Index i = 0; coordinate != 0; ++i) {
    sum += mul_mod(coordinate % relative_orders_[i], generator_values_[i], order_);
    coordinate /= relative_orders_[i];
  }
  return mod(sum, order_);
}

}  // namespace schur
