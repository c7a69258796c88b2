SELECT hash, solver FROM exposure JOIN instance ON instance.id = exposure.instance;

INSERT INTO exposure (instance, solver)
SELECT id, ?2 FROM instance WHERE hash = ?1
ON CONFLICT DO NOTHING;
