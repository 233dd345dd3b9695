package sqlite

import "golang.org/x/sys/windows"

func diskSpace(dir string) (size, free int64, err error) {
	name, err := windows.UTF16PtrFromString(dir + `\`) // the name of a share must end with a backslash
	if err != nil {
		return 0, 0, err
	}
	var available, total uint64
	err = windows.GetDiskFreeSpaceEx(name, &available, &total, nil)
	return int64(total), int64(available), err
}
