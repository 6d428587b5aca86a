#include "cli/options.hpp"

#include <fmt/format.h>

#include <cmath>

#include "hullvar/core/error.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"

namespace hullvar::cli {
namespace {

constexpr int longest_range = 100'000;
/// Far beyond any ship's figures, and small enough that their products do not overflow.
constexpr double greatest_number = 1e12;

[[noreturn]] void refuse(const std::string& option, std::string_view needed,
                         std::string_view text) {
    throw InputError(fmt::format("{} needs {}, not {}.", option, needed, io::excerpt(text)));
}

std::vector<double> parse_numbers(const std::string& option, std::string_view text, Sign sign) {
    std::vector<double> values;
    for (const std::string_view piece : io::split(text, ',')) {
        values.push_back(parse_number(option, piece, sign));
    }
    return values;
}

std::vector<double> parse_range(const std::string& option, std::string_view text, Sign sign) {
    const std::vector<std::string_view> pieces = io::split(text, ':');
    if (pieces.size() == 1) {
        return {parse_number(option, text, sign)};
    }
    if (pieces.size() != 3) {
        refuse(option, "FROM:TO:STEP, such as 1:2:0.5", text);
    }
    const double from = parse_number(option, pieces[0], sign);
    const double to = parse_number(option, pieces[1], sign);
    const double step = parse_number(option, pieces[2]);
    // 0.3 / 0.1 falls just short of 3 in binary.
    const double steps = std::floor((to - from) / step + 1e-9);
    if (step == 0 || steps < 0) {
        refuse(option, "a STEP that leads from FROM to TO", text);
    }
    if (steps >= longest_range) {
        refuse(option, fmt::format("a range of at most {} values", longest_range), text);
    }
    std::vector<double> values;
    for (int i = 0; i <= steps; ++i) {
        const double value = from + i * step;
        // Rounded, so that the values are those that the user would have typed.
        values.push_back(std::abs(value) < 1e-9 * std::abs(step)
                             ? 0
                             : io::plain_number(fmt::format("{:.14g}", value)).value_or(value));
    }
    return values;
}

CLI::Option* add_parsed(CLI::App& command, const std::string& name, const std::string& form,
                        const std::string& help,
                        const std::function<void(const std::string&)>& parse) {
    return command.add_option_function<std::string>(name, parse, help)->type_name(form);
}

}  // namespace

double parse_number(const std::string& option, std::string_view text, Sign sign) {
    const std::optional<double> value = io::plain_number(io::trimmed(text));
    if (!value) {
        refuse(option, text.find(',') == text.npos ? "a number" : "a number with a decimal point",
               text);
    }
    if (std::abs(*value) > greatest_number) {
        refuse(option, fmt::format("a number between -{0:g} and {0:g}", greatest_number), text);
    }
    if (sign == Sign::positive && *value <= 0) {
        refuse(option, "a number above zero", text);
    }
    if (sign == Sign::not_negative && *value < 0) {
        refuse(option, "a number that is not negative", text);
    }
    return *value;
}

CLI::Option* add_number(CLI::App& command, const std::string& name, std::optional<double>& value,
                        const std::string& unit, const std::string& help, Sign sign) {
    return add_parsed(command, name, unit, help, [name, sign, &value](const std::string& text) {
        value = parse_number(name, text, sign);
    });
}

CLI::Option* add_count(CLI::App& command, const std::string& name, std::optional<int>& value,
                       int least, int most, const std::string& help) {
    return add_parsed(command, name, "N", help, [=, &value](const std::string& text) {
        const std::optional<double> count = io::plain_number(text);
        if (!count || *count != std::floor(*count) || *count < least || *count > most) {
            refuse(name, fmt::format("a whole number from {} to {}", least, most), text);
        }
        value = static_cast<int>(*count);
    });
}

CLI::Option* add_range(CLI::App& command, const std::string& name, std::vector<double>& values,
                       const std::string& help, Sign sign) {
    return add_parsed(
        command, name, "FROM:TO:STEP", help,
        [name, sign, &values](const std::string& text) { values = parse_range(name, text, sign); });
}

CLI::Option* add_point(CLI::App& command, const std::string& name, std::optional<Vec3>& value,
                       const std::string& help) {
    return add_parsed(command, name, "X,Y,Z", help, [name, &value](const std::string& text) {
        if (io::split(text, ',').size() != 3) {
            refuse(name, "three numbers as X,Y,Z", text);
        }
        const std::vector<double> xyz = parse_numbers(name, text, Sign::any);
        value = Vec3{xyz[0], xyz[1], xyz[2]};
    });
}

CLI::Option* add_side_points(CLI::App& command, const std::string& name, std::vector<Vec2>& points,
                             const std::string& help) {
    const auto keep = [name, &points](std::string text) {
        std::ranges::replace_if(
            text, [](char c) { return c == ';' || io::is_space(c); }, '/');
        for (const std::string_view point : io::split(text, '/')) {
            const std::vector<std::string_view> values = io::split(point, ',');
            if (point.empty()) {
                continue;
            }
            if (values.size() != 2) {
                throw InputError(fmt::format("{} needs X,Z/X,Z/..., but has the point {}.", name,
                                             io::excerpt(point)));
            }
            points.push_back({parse_number(name, values[0]), parse_number(name, values[1])});
        }
        if (points.size() < 2) {
            throw InputError(fmt::format("{} needs two or more points, as X,Z/X,Z/...", name));
        }
    };
    return command.add_option_function<std::string>(name, keep, help)->type_name("X,Z/X,Z/...");
}

CLI::Option* add_output_files(CLI::App& command, std::vector<std::filesystem::path>& files,
                              const std::string& help) {
    const auto keep = [&files](const std::vector<std::string>& names) {
        files.assign(names.begin(), names.end());
        return true;
    };
    return command.add_option("-o,--output", keep, help)
        ->type_name("FILE")
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

}  // namespace hullvar::cli
