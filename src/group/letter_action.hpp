// How the lifted letters of a cover (cover.hpp), and its root, move some points or vectors.
#pragma once

#include <memory>
#include <vector>

#include "group/stabiliser_chain.hpp"

namespace schur {

// It stands for the root in a word.
inline constexpr std::uint32_t root_letter = no_element;

class LetterAction {
 public:
  LetterAction() = default;
  LetterAction(const LetterAction&) = delete;
  LetterAction& operator=(const LetterAction&) = delete;
  virtual ~LetterAction() = default;

  virtual void move(Points& points, std::uint32_t letter) const = 0;

  // The action in which the letter 2i is the i-th word, and 2i + 1 its inverse. None is empty.
  virtual std::shared_ptr<const LetterAction> of_words(
      const std::vector<StabiliserChain::Letters>& words) const = 0;
};

// For an Operator as in lifted_letters.hpp.
template <class Operator>
class OperatorAction : public LetterAction {
 public:
  OperatorAction(std::vector<Operator> letters, Operator root)
      : letters_(std::move(letters)), root_(std::move(root)) {}

  void move(Points& points, std::uint32_t letter) const override {
    multiply(points, letter == root_letter ? root_ : letters_[letter]);
  }

  std::shared_ptr<const LetterAction> of_words(
      const std::vector<StabiliserChain::Letters>& words) const override {
    std::vector<Operator> letters;
    for (const StabiliserChain::Letters& word : words) {
      Operator product = letters_[word[0]];
      for (Index i = 1; i < word.size(); ++i) multiply(product, letters_[word[i]]);
      letters.push_back(product);
      letters.push_back(inverse(product));
    }
    return std::make_shared<OperatorAction>(std::move(letters), root_);
  }

 private:
  std::vector<Operator> letters_;
  Operator root_;
};

}  // namespace schur
