# What the installations of methods share.

# Ranks a method above those that its filters alone would let GAP prefer.
Common@.topRank := 10 ^ 4;

# The relation between the family of an element and that of a collection which may hold it.
Common@.IsElementFamilyOf := {element, collection} ->
  HasElementsFamily(collection) and IsIdenticalObj(ElementsFamily(collection), element);
