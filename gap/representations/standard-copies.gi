# The kernel works with cyclotomics. So for an abelian field from AlgebraicExtension, the work is done over its
# standard copy, and the entries of the results are taken back. Any other field is its own copy.

Representations@.Copy := function(F)
  local copy;
  copy := Pari@.StandardCopy(F);
  if copy = fail then
    ErrorNoReturn("<F> must be abelian over the rationals for representations, and this number field is not");
  fi;
  return copy;
end;

# As Representations@.Scalars, for the copy.
Representations@.ScalarsOfCopy := function(F)
  if Common@.IsNumberFieldTower(F) then
    F := Representations@.Copy(F).field;
  fi;
  return Representations@.Scalars(F);
end;

# These two take a number, a vector, a matrix, or a list of those.
Representations@.ToCopy := function(F, x)
  if not Common@.IsNumberFieldTower(F) then
    return x;
  fi;
  return Common@.MappedEntries(c -> Representations@.Copy(F).map(Common@.Lifted(F, c)), x);
end;

Representations@.FromCopy := function(F, x)
  if not Common@.IsNumberFieldTower(F) then
    return x;
  fi;
  return Common@.MappedEntries(Representations@.Copy(F).lift, x);
end;

# The homomorphisms over a number field F for some characters of one table.
Representations@.OverAnyAbelianField := function(F, characters)
  local maps, back;
  maps := Representations@.OverNumberField(Representations@.ScalarsOfCopy(F), characters);
  if not Common@.IsNumberFieldTower(F) then
    return maps;
  fi;
  back := x -> MakeImmutable(Representations@.FromCopy(F, x));
  return ListN(characters, maps, {chi, rho} -> Representations@.Homomorphism(Source(rho), chi,
    rec(generators := MappingGeneratorsImages(rho)[1], matrices := back(MappingGeneratorsImages(rho)[2]),
        image := x -> back(ImagesRepresentative(rho, x)))));
end;
