from contextlib import closing

from reviewer.review.seen_identifiers import SeenIdentifiers


def test_each_repeat_names_the_first_record_within_a_chunk_and_across_chunks():
    with closing(SeenIdentifiers()) as seen:
        assert seen.add(["a", None, "b", None, "a"], 1) == {5: 1}
        assert seen.add(["c", "d"], 6) == {}
        assert seen.add(["d", "e", "a", "d"], 8) == {8: 7, 10: 1, 11: 7}


def test_ids_that_sql_or_json_might_confuse_stay_apart():
    alike = ["1", "01", "1.0", "1e0", "a\0b", "a\0c", "a", "A", "\udceb", "\udcec", '"', "null"]
    with closing(SeenIdentifiers()) as seen:
        assert seen.add(alike, 1) == {}
        assert seen.add(alike, 101) == {101 + n: 1 + n for n in range(len(alike))}
