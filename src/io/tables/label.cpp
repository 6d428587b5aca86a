#include "io/tables/label.hpp"

#include <algorithm>
#include <array>

#include "io/offsets/heading.hpp"
#include "io/text/encoding.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

using Mark = Label::Mark;

bool is_station_word(std::string_view word) {
    return is_one_of(word, {"st", "stn", "sta", "station", "stations", "section", "sec", "ord",
                            "ordinate", "fr", "frame", "spant", "스테이션"});
}

bool is_waterline_word(std::string_view word) {
    return is_one_of(word, {"wl", "waterline", "waterlines", "수선"});
}

bool is_flat_of_bottom_word(std::string_view word) {
    return is_one_of(word, {"fob", "flatofbottom", "flatbottom", "bottomtangent", "halfsiding"});
}

bool is_buttock_word(std::string_view word) {
    return is_one_of(word, {"b", "bt", "btk", "but", "butt", "buttock", "buttockline"});
}

std::optional<Mark> mark_named(std::string_view word) {
    if (is_one_of(word, {"ap", "app", "aftperpendicular"})) {
        return Mark::ap;
    }
    if (is_one_of(word, {"fp", "fpp", "foreperpendicular", "forwardperpendicular"})) {
        return Mark::fp;
    }
    if (is_one_of(word, {"ms", "mid", "midship", "midships", "amidships", "⊗"})) {
        return Mark::midship;
    }
    if (is_one_of(word, {"dwl", "lwl", "cwl", "kwl", "dlwl", "designwl", "designwaterline"})) {
        return Mark::dwl;
    }
    const bool deck = contains_any(word, {"deck", "sheer"}) && word.size() < 30 &&
                      !word.ends_with("profile") &&
                      !contains_any(word, {"poop", "castle", "focsle", "fcsle", "bulwark"});
    if (deck &&
        (contains_any(word, {"height", "level"}) || word.ends_with("z") || word.ends_with("ht"))) {
        return Mark::deck_height;
    }
    if (is_one_of(word, {"deck", "maindeck", "upperdeck", "deckedge", "deckatside", "deckline",
                         "decky", "deckbreadth", "deckhalfbreadth", "sheer", "sheerline"})) {
        return Mark::deck;
    }
    if (is_one_of(word, {"keelheight", "keelz", "keelht", "heightofkeel"})) {
        return Mark::keel;
    }
    if (is_one_of(word, {"fos", "flatofside", "flatside", "sidetangent"})) {
        return Mark::flat_of_side;
    }
    if (is_one_of(word, {"stem", "stemx", "stemprofile", "bowprofile"})) {
        return Mark::stem;
    }
    return is_one_of(word, {"stern", "sternx", "sternprofile"}) ? std::optional(Mark::stern)
                                                                : std::nullopt;
}

/// Takes in one word; false if it is none that a label has.
bool take_word(std::string_view word, Label& label) {
    const bool flat = is_flat_of_bottom_word(word);
    const bool base = flat || is_one_of(word, {"bl", "base", "baseline", "bottom", "keel", "기선"});
    if (const std::optional<Mark> mark = mark_named(word)) {
        label.mark = *mark;
        const bool among_stations = *mark < Mark::dwl || *mark >= Mark::stem;
        label.axis = among_stations ? Label::Axis::station : Label::Axis::waterline;
    } else if (is_station_word(word) || word == "x") {
        label.axis = Label::Axis::station;
        label.distance = word == "x";
        label.frame = word.starts_with("fr");
    } else if (is_waterline_word(word) || base || word == "z" || (word == "t" && label.value)) {
        label.axis = Label::Axis::waterline;
        label.of_draft = word == "t";
        label.flat_of_bottom = label.flat_of_bottom || flat;
        label.value = base ? label.value.value_or(0) : label.value;
    } else if (unit_named(word)) {
        label.unit = unit_named(word);
    } else {
        return word.empty() || is_one_of(word, {"no", "ab", "abl"});  // Above the baseline.
    }
    return true;
}

/// One word, or two run together, as in "mwl" and "stationno".
bool take_words(const std::string& letters, Label& label) {
    for (std::size_t cut = 0; cut < std::max<std::size_t>(letters.size(), 1); ++cut) {
        Label trial = label;
        const std::string_view first = std::string_view(letters).substr(0, cut);
        const std::string_view second = std::string_view(letters).substr(cut);
        if ((cut == 0 || (first != "t" && second != "t")) && take_word(first, trial) &&
            take_word(second, trial)) {
            label = trial;
            return true;
        }
    }
    return false;
}

/// From the text before a number and the letters after it: "Butt 2", "y = 2.5 m", "1500 mm Btk".
/// "B/2" and "0.25B" are parts of the beam, and no buttocks.
bool take_buttock(const std::string& lead, const std::string& after, Label& label) {
    const std::string before = letters_of(lead);
    const bool leads = before == "y" ? lead.find('=') != lead.npos
                                     : is_buttock_word(before) && lead.find('/') == lead.npos;
    for (std::size_t cut = 0; cut <= after.size(); ++cut) {
        const std::optional<Unit> unit = unit_named(after.substr(0, cut));
        const std::string word = after.substr(cut);
        if ((cut == 0 || unit) &&
            (leads ? word.empty() : before.empty() && word != "b" && is_buttock_word(word))) {
            label.unit = unit ? unit : label.unit;
            label.mark = Mark::buttock;
            label.axis = Label::Axis::waterline;
            return true;
        }
    }
    return false;
}

bool take_text(const std::string& text, Label& label) {
    const std::size_t first = text.find_first_of("0123456789");
    if (first == text.npos) {
        return take_words(letters_of(text), label);
    }
    // A point or a hyphen straight after a letter is no part of the number: "St.1", "WL-2".
    std::size_t begin = first;
    for (const char lead : {'.', '-'}) {
        if (begin > 0 && text[begin - 1] == lead && (begin == 1 || !is_letter(text[begin - 2]))) {
            --begin;
        }
    }
    std::size_t end = text.find_last_of("0123456789") + 1;
    end += end < text.size() && std::string_view("'\"+").find(text[end]) != text.npos ? 1 : 0;
    const std::string number = text.substr(begin, end - begin);
    label.value = typed_number(number);
    if (!label.value && (label.value = feet_and_inches(number))) {
        label.unit = Unit::ft;
    }
    const std::string before = letters_of(text.substr(0, begin));
    label.numbered = is_waterline_word(before) || before.ends_with("no") ||
                     (!label.unit && number.find('/') != number.npos);
    const std::string after = letters_of(text.substr(end));
    if (label.value && take_buttock(text.substr(0, begin), after, label)) {
        return true;
    }
    if (before == "t") {  // "T = 10.8" is the design waterline.
        return label.value && take_words("dwl", label) && take_words(after, label);
    }
    return label.value && take_words(before, label) && take_words(after, label);
}

}  // namespace

std::optional<Label> parse_label(std::string_view cell, int line) {
    Label label{std::string(cell), line, plain_number(cell)};
    if (label.value || cell.empty() || cell.size() > 60) {
        return label.value ? std::optional(label) : std::nullopt;
    }
    std::string text = lower_case(plain_symbols(cell));
    // In "WL 2 (1.0 m)" the length is the one that counts.
    const std::size_t bracket = text.find('(');
    const bool two_numbers = bracket != text.npos && text.find_first_of("0123456789") < bracket &&
                             text.find_first_of("0123456789", bracket) != text.npos;
    if (two_numbers && take_text(text.substr(0, bracket), label)) {
        text.erase(0, bracket);
        label.distance = true;
    }
    const bool sound = take_text(text, label) && (label.value || label.mark != Mark::none);
    if (label.value && text.find('%') != text.npos) {
        label.percent = true;
        *label.value /= 100;
    }
    return sound ? std::optional(label) : std::nullopt;
}

std::optional<Mark> parse_list_title(std::string_view text) {
    if (text.empty() || std::ranges::any_of(text, is_digit)) {
        return std::nullopt;
    }
    const std::string_view name = text.substr(0, text.find_first_of("(:"));
    // "Keel" alone, or "Half siding", labels the lowest waterline.
    const std::string words = letters_of(name);
    if (is_one_of(words, {"keelline", "keelprofile"})) {
        return Mark::keel;
    }
    if (words == "flatofbottom" || words == "flatofside") {
        return words == "flatofside" ? Mark::flat_of_side : Mark::flat_of_bottom;
    }
    const Mark mark = parse_label(name).value_or(Label{}).mark;
    return mark == Mark::stem || mark == Mark::stern || mark == Mark::deck ? std::optional(mark)
                                                                           : std::nullopt;
}

AxisTitle parse_title(std::string_view cell) {
    const std::string text = lower_case(plain_symbols(cell));
    std::string packed = text;
    std::erase(packed, ' ');
    // In "Station \ WL" the first word is that of the labels below.
    const std::string name = letters_of(text.substr(0, text.find_first_of("([/\\|")));
    const auto is_axis = [&](char letter) {
        return name.starts_with(letter) && (name.size() == 1 || unit_named(name.substr(1)) ||
                                            name.substr(1).starts_with("from"));
    };
    const std::string letters = letters_of(text);
    AxisTitle title{.unit = unit_in(text),
                    .of_draft = packed.starts_with("z/t") || packed.starts_with("z/d"),
                    .of_length = packed.starts_with("x/l") || packed.starts_with("%l"),
                    .from_midship = contains_any(letters, {"midship"}),
                    .from_fp = contains_any(letters, {"fromfp", "fromthefp"}),
                    .from_end = contains_any(
                        letters, {"fromtransom", "fromstern", "fromstem", "frombow", "fromaftend"}),
                    .aftward = says_aftward(text),
                    .frames = name.starts_with("fr") && !name.starts_with("from")};
    title.percent = (title.of_draft || title.of_length) && text.find('%') != text.npos;
    const bool along = is_axis('x') || contains_any(name, {"dist", "position"}) || name == "pos" ||
                       title.of_length || is_one_of(name, {"fromap", "fromfp", "frommidship"});
    const bool upward = is_axis('z') || name.starts_with("height") || name.starts_with("draft") ||
                        name.starts_with("draught");
    const std::string stem =
        name.substr(0, name.size() > 2 && name.ends_with("no") ? name.size() - 2 : name.size());
    title.axis = along || is_station_word(stem) || name.starts_with("station")
                     ? Label::Axis::station
                 : upward || is_waterline_word(stem) ? Label::Axis::waterline
                                                     : Label::Axis::unknown;
    title.lengths = along || upward;
    title.unit = title.axis == Label::Axis::unknown ? std::nullopt : title.unit;
    return title;
}

}  // namespace hullvar::io
