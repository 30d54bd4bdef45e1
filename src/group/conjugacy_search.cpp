#include "group/conjugacy_search.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/interrupt.hpp"

namespace schur {
namespace {

// The work that failures may cost, in products of permutations, before symmetries are sought.
constexpr Index patience_for_symmetries = 48;

constexpr Index stabiliser_samples = 4;

std::uint64_t sum_of_hashes(const std::vector<std::uint64_t>& hashes) {
  return std::accumulate(hashes.begin(), hashes.end(), std::uint64_t{0});
}

// Some of the members of a group that fix a point: random Schreier generators.
std::vector<Permutation> some_fixing(const std::vector<Permutation>& generators,
                                     std::uint32_t point, std::minstd_rand& choices) {
  std::vector<Permutation> fixing;
  std::vector<Permutation> inverses;
  for (const Permutation& g : generators) {
    if (g[point] == point) fixing.push_back(g);
    inverses.push_back(inverse(g));
  }
  if (fixing.size() == generators.size()) return fixing;
  const Permutation identity = identity_permutation(generators[0].size());
  Elements back(identity.size(), no_element);
  back[point] = 0;
  Points orbit{point};
  for (Index i = 0; i < orbit.size(); ++i) {
    for (Element k = 0; k < generators.size(); ++k) {
      const std::uint32_t image = generators[k][orbit[i]];
      if (back[image] != no_element) continue;
      back[image] = k;
      orbit.push_back(image);
    }
  }
  Permutation walker = identity;
  for (Index sample = 0; sample < stabiliser_samples; ++sample) {
    for (Index step = 0; step < generators.size() + 3; ++step)
      multiply(walker, generators[choices() % generators.size()]);
    Permutation member = walker;
    while (member[point] != point) multiply(member, inverses[back[member[point]]]);
    if (member != identity) fixing.push_back(std::move(member));
  }
  return fixing;
}

}  // namespace

std::vector<std::uint64_t> cycle_signatures(const Permutation& x, const Points& sets) {
  std::vector<std::uint64_t> hashes(x.size());
  for_each_cycle(x, [&](std::uint32_t point, Int length) {
    std::uint64_t whole = 0;
    for (Int j = 0; j < length; ++j, point = x[point]) {
      hashes[point] = scrambled((std::uint64_t{sets[point]} << 32U) + sets[x[point]]);
      whole += hashes[point];
    }
    whole = scrambled(whole);
    for (Int j = 0; j < length; ++j, point = x[point])
      hashes[point] = scrambled(hashes[point] ^ whole);
  });
  return hashes;
}

ConjugacySearch::ConjugacySearch(Permutation x, RandomPermutations& random, const BigInt& order)
    : x_(std::move(x)), chain_(x_, random, order) {
  Points parents = identity_permutation(x_.size());
  const auto find = [&](std::uint32_t point) {
    while (parents[point] != point) point = parents[point] = parents[parents[point]];
    return point;
  };
  Index end = chain_.levels().size();
  for (Index level = end; level-- > 0;) {
    const std::vector<Permutation>& letters = chain_.levels()[level].letters;
    for (Index i = 0; i < letters.size(); i += 2) {
      for (std::uint32_t point = 0; point < x_.size(); ++point)
        parents[find(point)] = find(letters[i][point]);
    }
    if (level > 0 && chain_.cycle(level - 1) == chain_.cycle(level)) continue;
    for (std::uint32_t point = 0; point < x_.size(); ++point) parents[point] = find(point);
    const std::vector<std::uint64_t> hashes = cycle_signatures(x_, parents);
    stages_.push_back(
        {level, end, parents, hashes[chain_.levels()[level].point()], sum_of_hashes(hashes)});
    end = level;
  }
  std::ranges::reverse(stages_);
}

const std::vector<Permutation>& ConjugacySearch::symmetries(Node& node) {
  if (!node.symmetries)
    node.symmetries = some_fixing(symmetries(*node.parent), node.last_image, choices_);
  return *node.symmetries;
}

// The image of the stage's first base point forces those of its others. They are sifted as points,
// and whole permutations are multiplied only if that succeeds.
std::optional<Permutation> ConjugacySearch::try_image(Node& node, std::uint32_t image) {
  const Stage& stage = stages_[node.stage];
  const std::vector<CycleChain::Level>& levels = chain_.levels();
  path_.clear();
  const auto pulled_back = [&](std::uint32_t point) {
    work_ += path_.size() + 1;
    for (const Permutation* letter : path_) point = (*letter)[point];
    return point;
  };
  std::uint32_t from = levels[stage.first].point();
  std::uint32_t to = image;
  for (Index i = stage.first; i < stage.end; ++i) {
    const CycleChain::Level& level = levels[i];
    for (; from != level.point(); from = x_[from]) to = node.target[to];
    std::uint32_t point = pulled_back(to);
    if (level.towards_base[point] == no_element) return std::nullopt;
    for (; point != from; point = (*path_.back())[point])
      path_.push_back(&level.letters[level.towards_base[point]]);
  }
  // The stabiliser of this stage fixes all points of its cycle.
  for (Int j = 0; j < 3; ++j) {
    from = x_[from];
    to = node.target[to];
    if (pulled_back(to) != from) return std::nullopt;
  }

  Permutation back = identity_permutation(x_.size());
  for (const Permutation* letter : path_) multiply(back, *letter);
  work_ += (path_.size() + 8) * x_.size();
  Node next{node.stage + 1, SymmetricGroup::product(inverse(back), node.partial),
            conjugate(node.target, back), &node, node.partial[image]};
  return search(next);
}

// If one image fails, so do all in its orbit under the symmetries.
std::optional<Permutation> ConjugacySearch::search(Node& node) {
  if (node.stage == stages_.size())
    return node.target == x_ ? std::optional(std::move(node.partial)) : std::nullopt;
  poll_interrupt();
  const Stage& stage = stages_[node.stage];
  const std::vector<std::uint64_t> hashes = cycle_signatures(node.target, stage.orbits);
  if (sum_of_hashes(hashes) != stage.signature_sum) return std::nullopt;

  const Index patience = work_ + (node.symmetries ? 4 : patience_for_symmetries) * x_.size();
  Points names;
  Points failures;
  std::vector<bool> has_failed;
  for (const std::uint32_t image : chain_.levels()[stage.first].orbit) {
    if (hashes[image] != stage.signature) continue;
    if (names.empty() && work_ > patience) {
      names = orbit_names(symmetries(node), x_.size());
      has_failed.resize(x_.size());
    }
    if (!names.empty()) {
      for (; !failures.empty(); failures.pop_back()) has_failed[names[failures.back()]] = true;
      if (has_failed[names[node.partial[image]]]) continue;
    }
    if (std::optional<Permutation> found = try_image(node, image)) return found;
    failures.push_back(node.partial[image]);
  }
  return std::nullopt;
}

std::optional<Permutation> ConjugacySearch::conjugator(
    const Permutation& y, const std::vector<Permutation>& centralising) {
  Node root{.stage = 0,
            .partial = identity_permutation(x_.size()),
            .target = y,
            .symmetries = centralising};
  return search(root);
}

// Sims's method: the part of the centraliser that fixes the earlier stages is found first, and
// prunes the search for the rest.
GeneratedSubgroup ConjugacySearch::centraliser() {
  Node node{.stage = stages_.size(),
            .partial = identity_permutation(x_.size()),
            .target = x_,
            .symmetries = std::vector<Permutation>()};
  std::vector<Permutation>& found = *node.symmetries;
  BigInt order = 1;
  while (node.stage-- > 0) {
    if (node.stage == 0 && x_ != node.partial) found.push_back(x_);
    const Stage& stage = stages_[node.stage];
    const Points& orbit = chain_.levels()[stage.first].orbit;
    const std::vector<std::uint64_t> hashes = cycle_signatures(x_, stage.orbits);
    Points names = orbit_names(found, x_.size());
    Points settled{orbit[0]};
    std::vector<bool> is_settled(x_.size());
    is_settled[names[orbit[0]]] = true;
    // Distant images come first, as they give fewer generators.
    for (Index i = orbit.size(); i-- > 0;) {
      const std::uint32_t image = orbit[i];
      if (hashes[image] != stage.signature || is_settled[names[image]]) continue;
      settled.push_back(image);
      is_settled[names[image]] = true;
      std::optional<Permutation> member = try_image(node, image);
      if (!member) continue;
      found.push_back(std::move(*member));
      names = orbit_names(found, x_.size());
      for (const std::uint32_t point : settled) is_settled[names[point]] = true;
    }
    order *= std::ranges::count(names, names[orbit[0]]);
  }
  return {std::move(found), std::move(order)};
}

}  // namespace schur
