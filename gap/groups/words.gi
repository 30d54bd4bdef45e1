# Elements as products of generators that the user chose. A program is rec(lines, results), both lists of products.
# A product is a list of pairs [letter, exponent]. The first letters are the generators, and each line is one more.

# Products of the generators are sifted until there is one of each depth.
Groups@.PcProgram := function(pcgs, generators, elements)
  local sifted, lines, sift, queue, candidate, x, word, known;
  sifted := [];
  lines := [];
  # Leaves in x what remains when the product that it returns is divided off from the left.
  sift := function()
    local word, depth, exponent;
    word := [];
    depth := DepthOfPcElement(pcgs, x);
    while IsBound(sifted[depth]) do
      exponent := LeadingExponentOfPcElement(pcgs, x) / sifted[depth].leading mod RelativeOrders(pcgs)[depth];
      x := LeftQuotient(sifted[depth].element ^ exponent, x);
      Add(word, [sifted[depth].letter, exponent]);
      depth := DepthOfPcElement(pcgs, x);
    od;
    return word;
  end;
  queue := List([1 .. Length(generators)], i -> [generators[i], [[i, 1]]]);
  for candidate in queue do
    x := candidate[1];
    word := Concatenation(List(Reversed(sift()), power -> [power[1], -power[2]]), candidate[2]);
    if not IsOne(x) then
      Add(lines, word);
      word := [Length(generators) + Length(lines), RelativeOrderOfPcElement(pcgs, x)];
      Add(queue, [x ^ word[2], [word]]);
      for known in sifted do
        Add(queue, [Comm(x, known.element), [[word[1], -1], [known.letter, -1], [word[1], 1], [known.letter, 1]]]);
      od;
      sifted[DepthOfPcElement(pcgs, x)] := rec(element := x, letter := word[1],
                                               leading := LeadingExponentOfPcElement(pcgs, x));
    fi;
    if Length(lines) = Length(pcgs) then
      return rec(lines := lines, results := List(elements, function(element)
        x := element;
        return sift();
      end));
    fi;
  od;
  return fail;
end;

# A program for some elements of G, or fail unless the given generators generate it. There must be one.
Groups@.Program := function(G, generators, elements)
  local model, degree, base;
  model := TabulableImage@(G);
  generators := List(generators, model.image);
  elements := List(elements, model.image);
  if IsPcGroup(model.group) then
    return Groups@.PcProgram(Pcgs(model.group), generators, elements);
  fi;
  degree := LargestMovedPoint(model.group);
  base := Filtered(BaseStabChain(StabChainMutable(model.group)), point -> point <= degree);
  return Kernel@.WordsInPermutations(List(generators, x -> ListPerm(x, degree)), base, Size(model.group),
                                     List(elements, x -> OnTuples(base, x)));
end;

# The function that evaluates a product of a program on some invertible objects.
Groups@.Evaluator := function(program, generators)
  local powers, power, product;
  powers := NewDictionary([1, 1], true);
  power := function(pair)
    if pair[1] <= Length(generators) and pair[2] = 1 then
      return generators[pair[1]];
    elif not KnowsDictionary(powers, pair) and pair[2] = 1 then
      AddDictionary(powers, pair, product(program.lines[pair[1] - Length(generators)]));
    elif not KnowsDictionary(powers, pair) then
      AddDictionary(powers, pair, power([pair[1], 1]) ^ pair[2]);
    fi;
    return LookupDictionary(powers, pair);
  end;
  product := function(word)
    if word = [] then
      return One(generators[1]);
    fi;
    return Product(word, power);
  end;
  return product;
end;
