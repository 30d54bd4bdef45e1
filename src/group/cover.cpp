#include "group/cover.hpp"

#include <memory>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "group/lifted_letters.hpp"

namespace schur {
namespace {

using schur::inverse;
using schur::multiply;

// What a Tail gives for an element that is no power of the root.
constexpr Int no_tail = -1;
constexpr const char* wrong_kernel = "the root must generate the kernel of the map to the quotient";

// So that a sum of products of residues fits a word.
constexpr Int largest_characteristic = Int{1} << 24;

// A product of matrices is worth its time if it takes no more steps for each point of the quotient.
constexpr Index products_for_a_point = 2;
constexpr Int hashed_powers = 3;

// An invertible matrix, as an Operator of lifted_letters.hpp.
struct LinearMap {
  explicit LinearMap(const ModularMatrix& given) : matrix(given), residues(given.residues()) {}

  ModularMatrix matrix;
  IntegerMatrix residues;
};

void multiply(LinearMap& x, const LinearMap& y) { x = LinearMap(x.matrix * y.matrix); }

LinearMap inverse(const LinearMap& x) {
  const std::optional<ModularMatrix> result = schur::inverse(x.matrix);
  require(result.has_value(), "a matrix must be invertible");
  return LinearMap(*result);
}

// Some row vectors, one after the other.
void multiply(Points& rows, const LinearMap& map) {
  const std::uint64_t prime = map.matrix.modulus().to_int();
  const Index dimension = map.matrix.rows();
  thread_local std::vector<std::uint64_t> sums;
  for (Index start = 0; start < rows.size(); start += dimension) {
    sums.assign(dimension, 0);
    for (Index i = 0; i < dimension; ++i) {
      const std::uint64_t entry = rows[start + i];
      if (entry == 0) continue;
      const fmpz* row = map.residues.entry(i, 0);
      for (Index j = 0; j < dimension; ++j) sums[j] += entry * row[j];
    }
    for (Index j = 0; j < dimension; ++j)
      rows[start + j] = static_cast<std::uint32_t>(sums[j] % prime);
  }
}

// Of the traces of some powers of x, and the ranks of x^k - 1 and of the powers of x - 1.
std::uint64_t hash_of_ranks(const ModularMatrix& x) {
  const ModularMatrix one = ModularMatrix::identity(x.rows(), x.modulus());
  std::uint64_t hash = 0;
  ModularMatrix power = one;
  ModularMatrix nilpotent = x - one;
  for (Int k = 1; k <= hashed_powers; ++k) {
    power = power * x;
    nilpotent = nilpotent * (x - one);
    BigInt trace = 0;
    for (Index i = 0; i < x.rows(); ++i) trace += power.get(i, i);
    hash = scrambled(hash + residue(trace, x.modulus().to_int()));
    hash = scrambled(hash + Subspace(power - one).dimension());
    hash = scrambled(hash + Subspace(nilpotent).dimension());
  }
  return hash;
}

}  // namespace

Int Cover::Tracked::tail(Points moved, const StabiliserChain::Letters& word) const {
  for (const std::uint32_t letter : word) action->move(moved, letter);
  const Element exponent = powers->find(moved);
  return exponent == no_element ? no_tail : Int{exponent};
}

template <class Operator>
Cover Cover::acting_on(Tracked tracked, StabiliserChain quotient,
                       const std::vector<Permutation>& quotient_generators,
                       const std::vector<Operator>& generators, const Operator& root) {
  const Points& start = tracked.start;
  std::vector<Operator> letters = lifted_letters(quotient, quotient_generators, generators);
  std::vector<StabiliserChain::Letters> definitions;
  for (Index i = 0; i < generators.size(); ++i) {
    definitions.push_back(
        quotient.word(quotient.base_images(schur::inverse(quotient_generators[i]))).value());
    definitions.back().push_back(static_cast<std::uint32_t>(letters.size()));
    letters.push_back(generators[i]);
  }
  auto powers = std::make_shared<PointLists>(start.size());
  Points images = start;
  for (Index known = 0; powers->insert(images) == known; ++known) {
    if (known % 1024 == 0) poll_interrupt();
    require(powers->count() * (start.size() + 1) <= limits::entries,
            "the powers of a central element are past the limit of ", limits::entries, " entries");
    multiply(images, root);
  }
  tracked.powers = std::move(powers);
  tracked.action = std::make_shared<OperatorAction<Operator>>(std::move(letters), root);
  return {std::move(quotient), tracked, std::move(definitions)};
}

Cover::Cover(StabiliserChain quotient, const Tracked& tracked,
             std::vector<StabiliserChain::Letters> further_relators)
    : Cover(
          std::move(quotient), static_cast<Int>(tracked.powers->count()),
          [tracked](const auto& word) { return tracked.tail(tracked.start, word); },
          std::move(further_relators)) {
  tracked_ = tracked;
}

Cover::Cover(StabiliserChain quotient, Int root_order, Tail tail,
             std::vector<StabiliserChain::Letters> further_relators)
    : quotient_(std::move(quotient)),
      root_order_(root_order),
      tail_(std::move(tail)),
      further_relators_(std::move(further_relators)) {}

Cover Cover::of_permutations(StabiliserChain quotient, const std::vector<Permutation>& images,
                             const std::vector<Permutation>& generators, const Points& base,
                             const Permutation& root) {
  check_permutation(root, root.size());
  for (const std::uint32_t point : base)
    require(point < root.size(), "the base must lie within the degree");
  for (const Permutation& generator : generators) {
    check_permutation(generator, root.size());
    require(schur::conjugate(root, generator) == root, "the root must be central");
  }
  return acting_on({base, static_cast<std::uint32_t>(root.size())}, std::move(quotient), images,
                   generators, root);
}

Cover Cover::of_matrices(StabiliserChain quotient, const std::vector<Permutation>& images,
                         const std::vector<ModularMatrix>& generators, const ModularMatrix& vectors,
                         const ModularMatrix& root) {
  const Index dimension = vectors.columns();
  require(root.modulus() <= largest_characteristic && dimension > 0 && dimension <= (1U << 15U),
          "the matrices of a cover are too large");
  const auto checked = [&](const ModularMatrix& matrix) {
    require(matrix.rows() == dimension && matrix.columns() == dimension,
            "the matrices must be square, and of one size");
    return LinearMap(matrix);
  };
  const LinearMap central = checked(root);
  std::vector<LinearMap> maps;
  for (const ModularMatrix& generator : generators) {
    maps.push_back(checked(generator));
    require(root * generator == generator * root, "the root must be central");
  }
  Points start;
  for (Index i = 0; i < vectors.rows(); ++i) {
    for (Index j = 0; j < dimension; ++j)
      start.push_back(static_cast<std::uint32_t>(vectors.get(i, j).to_int()));
  }
  Cover cover = acting_on({start, static_cast<std::uint32_t>(root.modulus().to_int())},
                          std::move(quotient), images, maps, central);
  if (dimension * dimension * dimension > products_for_a_point * cover.quotient_.degree())
    return cover;
  cover.hash_ = [letters = lifted_letters(cover.quotient_, images, maps), root](
                    const StabiliserChain::Letters& word, Int shift) {
    ModularMatrix x = ModularMatrix::identity(root.rows(), root.modulus());
    for (const std::uint32_t letter : word) x = x * letters[letter].matrix;
    while (shift-- > 0) x = x * root;
    return hash_of_ranks(x);
  };
  return cover;
}

Int Cover::tail_of(std::initializer_list<Factor> factors) const {
  if (root_order_ == 1) return 0;
  StabiliserChain::Letters word;
  for (const auto& [image, is_inverse] : factors) {
    const auto own = quotient_.word(quotient_.base_images(*image));
    require(own.has_value(), "an element lies outside the group");
    for (Index i = 0; i < own->size(); ++i)
      word.push_back(is_inverse ? (*own)[own->size() - 1 - i] ^ 1U : (*own)[i]);
  }
  const Int tail = tail_(word);
  require(tail != no_tail, wrong_kernel);
  return tail;
}

Cover::Member Cover::member(const StabiliserChain::Letters& word) const {
  Member x{quotient_.product(word)};
  if (root_order_ == 1) return x;
  StabiliserChain::Letters loop = inverse_word(quotient_.word_of(x.image));
  loop.insert(loop.begin(), word.begin(), word.end());
  x.shift = tail_(loop);
  require(x.shift != no_tail, wrong_kernel);
  return x;
}

Cover::Member Cover::member(const StabiliserChain& subgroup,
                            const StabiliserChain::Letters& word) const {
  return root_order_ == 1 ? Member{subgroup.product(word)}
                          : member(translated(subgroup, quotient_, word));
}

Cover Cover::restricted(StabiliserChain subgroup) const {
  if (root_order_ == 1) return Cover(std::move(subgroup));
  std::vector<StabiliserChain::Letters> words;
  for (std::uint32_t i = 0; i < subgroup.strong_generator_count(); ++i)
    words.push_back(translated(subgroup, quotient_, {2 * i}));
  Tracked own = tracked_;
  own.action = tracked_.action->of_words(words);
  return {std::move(subgroup), own, {}};
}

Points Cover::name_of_identity() const {
  Points name = quotient_.base();
  name.insert(name.end(), tracked_.start.begin(), tracked_.start.end());
  return name;
}

void Cover::move(Points& name, std::uint32_t letter) const {
  const auto rest = name.begin() + std::ssize(quotient_.base());
  for (auto point = name.begin(); point != rest && letter != root_letter; ++point)
    *point = quotient_.letter(letter)[*point];
  if (rest == name.end()) return;
  Points moved(rest, name.end());
  tracked_.action->move(moved, letter);
  std::ranges::copy(moved, rest);
}

Cover::Member Cover::member_named(const Points& name) const {
  const Index length = quotient_.base().size();
  require(name.size() == length + tracked_.start.size(),
          "an element needs an image for each point of the base");
  for (Index i = 0; i < name.size(); ++i) {
    require(name[i] < (i < length ? quotient_.degree() : tracked_.bound),
            "an element needs an image for each point of the base");
  }
  const auto rest = name.begin() + static_cast<Int>(length);
  const auto word = quotient_.word({name.begin(), rest});
  require(word.has_value(), "no element has the given base images");
  const Int shift = root_order_ == 1 ? 0 : tracked_.tail({rest, name.end()}, inverse_word(*word));
  require(shift != no_tail, "no element has the given base images");
  return {quotient_.product(*word), shift};
}

Cover::Member Cover::product(const Member& x, const Member& y) const {
  Permutation image = SymmetricGroup::product(x.image, y.image);
  const Int tail = tail_of({{&x.image, false}, {&y.image, false}, {&image, true}});
  return {std::move(image), mod(x.shift + y.shift + tail, root_order_)};
}

Cover::Member Cover::power(Member base, Int exponent) const {
  if (exponent == 0) return {identity_permutation(quotient_.degree())};
  for (; exponent % 2 == 0; exponent /= 2) base = product(base, base);
  return exponent == 1 ? base : product(power(base, exponent - 1), base);
}

Cover::Member Cover::conjugate(const Member& x, const Permutation& by) const {
  Permutation image = schur::conjugate(x.image, by);
  const Int tail = tail_of({{&by, true}, {&x.image, false}, {&by, false}, {&image, true}});
  return {std::move(image), mod(x.shift + tail, root_order_)};
}

// The kernel is the normal closure of the values of the relators.
std::optional<Int> Cover::divisor_of_tails() const {
  Int divisor = root_order_;
  bool are_powers = true;
  const auto follow = [&](const StabiliserChain::Letters& word) {
    if (!are_powers) return;
    poll_interrupt();
    const Int tail = tail_(word);
    are_powers = tail != no_tail;
    divisor = std::gcd(divisor, tail);
  };
  std::ranges::for_each(further_relators_, follow);
  quotient_.for_each_relator(follow);
  return are_powers ? std::optional(divisor) : std::nullopt;
}

StabiliserChain::Letters translated(const StabiliserChain& subgroup, const StabiliserChain& group,
                                    const StabiliserChain::Letters& word) {
  StabiliserChain::Letters result;
  for (const std::uint32_t letter : word) {
    StabiliserChain::Letters own = group.word_of(subgroup.letter(letter & ~1U));
    if (letter % 2 == 1) own = inverse_word(std::move(own));
    result.insert(result.end(), own.begin(), own.end());
  }
  return result;
}

}  // namespace schur
