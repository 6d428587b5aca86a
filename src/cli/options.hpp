#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "hullvar/geometry/vec.hpp"

namespace hullvar::cli {

/// Options whose values read the same under every locale, and whose errors name the option. Each
/// keeps a reference to `value`. `unit` is the word that the help shows for it, such as "M".

enum class Sign { any, positive, not_negative };

CLI::Option* add_number(CLI::App& command, const std::string& name, std::optional<double>& value,
                        const std::string& unit, const std::string& help, Sign sign = Sign::any);

/// A whole number from `least` to `most`.
CLI::Option* add_count(CLI::App& command, const std::string& name, std::optional<int>& value,
                       int least, int most, const std::string& help);

/// FROM:TO:STEP with both ends included, or one number.
CLI::Option* add_range(CLI::App& command, const std::string& name, std::vector<double>& values,
                       const std::string& help, Sign sign = Sign::any);

/// X,Y,Z
CLI::Option* add_point(CLI::App& command, const std::string& name, std::optional<Vec3>& value,
                       const std::string& help);

/// X,Z/X,Z/... Spaces or semicolons may part the points too.
CLI::Option* add_side_points(CLI::App& command, const std::string& name, std::vector<Vec2>& points,
                             const std::string& help);

/// `-o FILE`, which may be repeated.
CLI::Option* add_output_files(CLI::App& command, std::vector<std::filesystem::path>& files,
                              const std::string& help);

/// For an option with a form of its own. Throws InputError that names `option`.
double parse_number(const std::string& option, std::string_view text, Sign sign = Sign::any);

}  // namespace hullvar::cli
