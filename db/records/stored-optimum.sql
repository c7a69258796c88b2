-- No type of record: the optimum that is stored for the hash ?1, if its text is ?2.
SELECT optimum FROM instance JOIN body ON body.instance = instance.id WHERE hash = ?1 AND text = ?2;
