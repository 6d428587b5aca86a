#include "io/offsets/heading.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "io/offsets/phrase.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

enum class Key {
    none,
    lpp,
    draft,
    beam,
    density,
    ap,
    baseline,
    stations,
    x_spacing,
    y_spacing,
    z_spacing
};

Key key_of(const std::string& name) {
    if (is_one_of(name, {"lengthbetweenperpendiculars", "lengthbp", "수선간장"}) ||
        ((name.ends_with("lpp") || name.ends_with("lbp")) &&
         !contains_any(name, {"lcb", "lcf", "lcg", "model"}))) {
        return Key::lpp;
    }
    if (is_one_of(name, {"draft", "draught", "t", "td", "draftt", "draughtt", "draftd", "흘수"})) {
        return Key::draft;
    }
    if (is_one_of(name, {"beam", "breadth", "b", "beamb", "breadthb", "폭"})) {
        return Key::beam;
    }
    if (contains_any(name, {"spacing", "spaced", "interval"})) {
        return name.starts_with("waterline") || name.starts_with("wl")    ? Key::z_spacing
               : name.starts_with("buttock")                              ? Key::y_spacing
               : name.starts_with("station") || name.starts_with("frame") ? Key::x_spacing
                                                                          : Key::none;
    }
    return is_one_of(name, {"density", "waterdensity"}) ? Key::density
           : name == "ap"                               ? Key::ap
           : name == "baseline"                         ? Key::baseline
           : name == "stations"                         ? Key::stations
                                                        : Key::none;
}

struct Particular {
    Key key = Key::none;
    std::optional<double> value;  ///< None if a colon is followed by something else.
    std::optional<Unit> unit;
};

/// Each number of the line, with what the words before it call it.
std::vector<Particular> particulars_of(std::string_view line) {
    const Phrase words = phrase_of(line);
    std::vector<Particular> found;
    std::string name;
    std::optional<Unit> unit;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::optional<double> value = typed_number(words[i]);
        if (value) {
            const bool divides = i > 0 && words[i - 1] == "/";  // B/2
            const std::size_t next = i + 2 < words.size() && letters_of(words[i + 1]).empty() &&
                                             !typed_number(words[i + 1])
                                         ? i + 2
                                         : i + 1;
            if (next < words.size() && unit_named(words[next])) {
                unit = unit_named(words[i = next]);
            }
            name += i + 1 < words.size() && words[i + 1] == "apart" ? "spacing" : "";
            found.push_back({divides ? Key::none : key_of(name), value, std::exchange(unit, {})});
            name.clear();
        } else if (i == 2 && words[1] == ":" && key_of(name) != Key::none) {
            found.push_back({key_of(std::exchange(name, ""))});
        } else if (unit_named(words[i]) && !name.empty()) {
            unit = unit_named(words[i]);
        } else if (!is_one_of(words[i], {"moulded", "molded", "mld", "design", "designed"})) {
            name += letters_of(words[i]);
        }
    }
    return found;
}

bool is_length(Key key) {
    return key == Key::lpp || key == Key::draft || key == Key::beam;
}

std::optional<std::string> name_in(const Grid::Row& row) {
    const std::size_t mark = row.text.find_first_of(":=,;\t");
    if (mark == row.text.npos || row.text.starts_with("#NAME?") ||
        !is_one_of(letters_of(row.text.substr(0, mark)),
                   {"name", "ship", "shipname", "vessel", "title"})) {
        return std::nullopt;
    }
    const bool in_cells = row.width() == 2 && row.cell(0).size() <= mark + 1;
    return std::string(in_cells ? row.cell(1)
                                : trimmed(std::string_view(row.text).substr(mark + 1)));
}

/// "KCS - table of offsets" names the ship KCS; "Offsets in mm" names none.
std::string name_from_title(std::string title) {
    const auto about_table = [](const std::string& text) {
        return unit_in(text) || contains_any(lower_case(text), {"offset", "breadth"});
    };
    for (const char* dash : {" - ", " – ", ": ", ", "}) {
        if (const std::size_t at = title.rfind(dash);
            at != title.npos && about_table(title.substr(at))) {
            title.erase(at);
        }
    }
    return about_table(title) || title.size() > 120 ? "" : one_line(title);
}

}  // namespace

std::optional<Unit> unit_in(std::string_view text) {
    const Phrase words = phrase_of(text);
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (const std::optional<Unit> unit = unit_at(words, i)) {
            return unit;
        }
    }
    return std::nullopt;
}

bool says_aftward(std::string_view text) {
    const std::string letters = letters_of(text);
    return contains_any(letters, {"positiveaft", "aftoffp", "aftofthefp", "aftofmidship",
                                  "fromthebow", "frombow"}) &&
           !contains_any(letters, {"positiveforward", "negative", "profile"});
}

bool gives_particular(const Grid::Row& row) {
    if (row.text.empty()) {
        return false;
    }
    const std::vector<Particular> found = particulars_of(row.text);
    return name_in(row) ||
           (!found.empty() && (is_length(found[0].key) || found[0].key == Key::density) &&
            (found.size() == 1 || found[1].key != Key::none || found.size() + 1 < row.width()) &&
            !(found.size() == 1 && row.width() > 3 && typed_number(row.cell(2))));
}

void Heading::take_length(std::optional<Length>& known, const Length& given, const Grid::Row& row) {
    const auto in_metres = [&](const Length& length) {
        return length.value * (known->unit && given.unit ? metres_in(*length.unit) : 1);
    };
    if (known && !Interval{0.999, 1.001}.contains(in_metres(given) / in_metres(*known)) &&
        !contains_any(lower_case(row.text), {"design"})) {
        notes_.warn(fmt::format("Line {}: {} differs from a figure above, which is the one used.",
                                row.line, excerpt(row.text)));
        return;
    }
    known = given;
}

bool Heading::read_particulars(const Grid::Row& row, const Source& source) {
    const std::vector<Particular> found = particulars_of(row.text);
    bool any = false;
    for (const auto& [key, value, own_unit] : found) {
        const bool positive = value && *value > 0;
        if ((is_length(key) || key == Key::density) && !positive && row.comment &&
            row.text.find(':') != row.text.npos && phrase_of(row.text).size() <= 4) {
            source.fail(row.line, fmt::format("{} needs a number above zero.", excerpt(row.text)));
        }
        const bool alone = row.comment && found.size() == 1;
        if (is_length(key) && positive) {
            take_length(key == Key::lpp     ? lpp
                        : key == Key::draft ? draft
                                            : beam,
                        {*value, own_unit}, row);
        } else if (key >= Key::x_spacing && positive) {
            const Unit likely = *value > 50 ? Unit::mm : unit == Unit::ft ? Unit::ft : Unit::m;
            (key == Key::x_spacing   ? station_spacing
             : key == Key::y_spacing ? buttock_spacing
                                     : waterline_spacing) =
                *value * metres_in(own_unit.value_or(likely));
        } else if (key == Key::density && positive) {
            density = *value > 500 ? *value / 1000 : *value;  // kg/m³
        } else if (key == Key::stations && alone && positive && *value >= 1 && *value < 1e4) {
            stations = static_cast<int>(*value);
        } else if ((key == Key::ap || key == Key::baseline) && alone) {
            (key == Key::ap ? ap : baseline) = value;
        } else {
            continue;
        }
        any = true;
    }
    return any;
}

void Heading::read_units(std::string_view text) {
    fractions = fractions || contains_any(lower_case(text), {"b/2", "y/b", "fraction",
                                                             "dimensionless", "non-dimensional"});
    const std::string letters = letters_of(text);
    whole_breadths =
        whole_breadths || (contains_any(letters, {"fullbreadth", "wholebreadth", "totalbreadth"}) &&
                           !contains_any(letters, {"half"}));
    const Phrase words = phrase_of(text);
    const bool of_stations = !words.empty() && (words[0] == "x" || words[0].starts_with("station"));
    aftward = aftward || (of_stations && says_aftward(text));
    std::vector<std::optional<Unit>*> subjects;
    bool aside = false;  // In "Half-breadths at each station, in mm", the stations have no unit.
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string& word = words[i];
        aside = aside || (!subjects.empty() && is_one_of(word, {"at", "on", "for", "by"}));
        if (aside && !unit_at(words, i)) {
            continue;
        }
        aside = false;
        if (word.starts_with("station") || word.starts_with("distance") || word == "x") {
            subjects.push_back(&x_unit);
        } else if (contains_any(word, {"breadth", "width", "반폭"}) || word == "y") {
            subjects.push_back(&y_unit);
        } else if (contains_any(word, {"waterline", "height"}) || word == "z" || word == "wl") {
            subjects.push_back(&z_unit);
        } else if (const std::optional<Unit> found = unit_at(words, i)) {
            if (subjects.empty() && !unit) {
                unit = found;
            }
            for (std::optional<Unit>* subject : std::exchange(subjects, {})) {
                *subject = found;
            }
        }
    }
}

void Heading::read(const Grid::Row& row, const Source& source) {
    if (const std::optional<std::string> given = name_in(row)) {
        name = *given;
        named_ = true;
    } else if (!read_particulars(row, source)) {
        read_units(row.text);
        if (!named_ && !row.comment && !letters_of(row.text).empty()) {
            name = name_from_title(row.text);
            named_ = true;
        }
    }
}

void Heading::give_to(Reading& reading) const {
    reading.name = name;
    reading.notes.add(notes_);
    reading.beam_known = beam.has_value();
    reading.lpp = lpp;
    reading.draft = draft;
    reading.density = density;
    reading.ap = ap;
    reading.baseline = baseline;
}

std::vector<std::string> heading_lines(const Ship& ship) {
    std::vector<std::string> lines{"# name: " + ship.particulars.name,
                                   fmt::format("# lpp: {}", ship.lpp()),
                                   fmt::format("# draft: {}", ship.draft())};
    if (ship.particulars.density != sea_water_density) {
        lines.push_back(fmt::format("# density: {}", ship.particulars.density));
    }
    lines.insert(lines.end(), {"# units: m", "# ap: 0", "# baseline: 0"});
    return lines;
}

}  // namespace hullvar::io
