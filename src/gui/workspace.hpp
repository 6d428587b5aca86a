#pragma once

#include <QKeySequence>
#include <QString>
#include <functional>

#include "gui/document.hpp"

class QAction;
class QDockWidget;
class QWidget;

namespace hullvar::gui {

enum class Menu { file_new, file_export, file, edit, design, view, help };

enum class Side { left, right };

/// What a feature sees of the main window. A feature is a folder of src/gui whose install.cpp
/// defines `void install_<folder>(Workspace&)`. The window owns the widgets that it is given.
class Workspace {
public:
    virtual Document& document() = 0;
    /// The parent for dialogs.
    virtual QWidget* dialog_parent() = 0;

    /// A tab in the middle of the window. Tabs stand in rising `order`, which also picks their
    /// group: Hull from 0, Shape from 30, Stability from 50 and Analysis from 70.
    virtual void add_view(const QString& title, QWidget* view, int order) = 0;
    virtual void show_view(QWidget* view) = 0;
    /// A panel that shares one side of the window with the others there, as tabs.
    virtual QDockWidget* add_panel(const QString& title, QWidget* panel, Side side) = 0;
    /// A part of the Variation panel, in rising `order`: the method and its targets have 50.
    virtual void add_controls(QWidget* controls, int order) = 0;

    /// An exception from `run` is shown in a message box. Outside `file_new`, `view` and `help`,
    /// the action is off while no hull is open.
    virtual QAction* add_action(Menu menu, const QString& text, std::function<void()> run,
                                const QKeySequence& shortcut = {}) = 0;

    /// A bar above the views. It starts hidden, and shows itself when it has something to say.
    virtual void add_notice(QWidget* notice) = 0;
    virtual void show_status(const QString& message) = 0;

    /// Offers `open` each file that the user opens or drops, before it is read as a hull. It
    /// returns true if the file was its own.
    virtual void add_opener(std::function<bool(const QString& file)> open) = 0;

    /// Opens a hull that has no file yet, after asking about unsaved work. False if the user
    /// chose to keep that.
    virtual bool start_project(Opened hull) = 0;

    /// Asks for a file to write, offering the design's name followed by `ending` ("-gz.csv").
    /// The name gets the chosen filter's extension if it has none. Empty if the user cancels.
    virtual QString ask_output_file(const QString& title, const QString& filters,
                                    const QString& ending) = 0;

protected:
    ~Workspace() = default;
};

/// Calls every feature's install function.
void install_features(Workspace& workspace);

/// Runs a user's command, and shows what it throws in a message box. False if it threw.
bool attempt(QWidget* parent, const std::function<void()>& command);

}  // namespace hullvar::gui
