import expert


def test_a_year_in_the_future_is_pointed_out(tmp_path):
    file = tmp_path / "grades.csv"
    file.write_text("id,built,year,rating\nX,1980,2020,D\nX,1980,2108,B\nY,1980,2020,B\n")
    document = expert.to_json(expert.summarise_inventory([file]))
    assert any("in the future: 1" in str(warning) for warning in document["warnings"])
